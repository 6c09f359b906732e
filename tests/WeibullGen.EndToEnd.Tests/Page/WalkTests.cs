namespace WeibullGen.EndToEnd.Tests;

/// <summary>Seeded random walks: after each step, the page's answer is that of the command it shows.</summary>
[Collection(nameof(Site))]
public sealed class WalkTests(Site site) : PageTest(site)
{
    // These models' simulated bounds take the browser many seconds.
    private static readonly string[] Slow = ["weibull3", "defective", "mixture", "competing"];

    private static readonly string[] Lives = ["generator-fans.csv", "seals.csv", "pumps.csv", "motors.csv"];
    private static readonly string[] Others = ["trucks.csv", "shipments.csv", "wind-speeds.csv", "turbine.csv"];
    private static readonly string[] Numbers = ["", "2", "3,5", "12", "90%", "1,000"];

    private readonly List<string> path = [];
    private Random random;

    [CiFact]
    public async Task The_answer_is_always_that_of_the_command()
    {
        int walks = int.TryParse(Environment.GetEnvironmentVariable("WEIBULLGEN_WALKS"), out int asked) ? asked : 3;
        using var folder = new TempFolder();
        foreach (string file in Directory.GetFiles(Sample("")))
            File.Copy(file, folder.At(Path.GetFileName(file)));
        await Open("?mode=fit&example=1");
        await CatchOutputs();
        for (int seed = 1; seed <= walks; seed++)
        {
            random = new(seed);
            HashSet<string> answered = [];
            for (int step = 0; step < 30; step++)
            {
                await Idle();
                await Step();
                await Idle();
                Assert.DoesNotContain("could not finish", await Text("#results"));
                Assert.DoesNotContain("fault in WeibullGen", await Text("#results"));
                if (await Count("#command") == 0)
                    continue;
                await Check(folder);
                answered.Add(await Text("#command"));
            }
            Assert.True(answered.Count >= 5, $"Walk {seed} met too few answers: {string.Join("; ", path)}");
        }
    }

    private T Pick<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];

    private async Task Check(TempFolder folder)
    {
        try
        {
            await SaveFiles(folder.Root);
            await AssertSameAsTool(folder.Root);
        }
        catch (Exception problem)
        {
            Assert.Fail($"After {string.Join("; ", path)}: {await Text("#command")}\n{problem.Message}");
        }
    }

    private async Task Step()
    {
        // A walk that has no answer is led back to one, or it would check little.
        bool isLost = await Count("#command") == 0 && random.Next(2) == 0;
        Func<Task>[] steps =
        [
            async () => await Go(Noted(Pick((await Modes())[2..]))),
            async () => await Go(Noted(Pick((await Modes())[2..]))),
            Example,
            OpenFile,
            EditText,
            Choose,
            Choose,
            Type,
            Type,
            LeaveOut,
            () => PressAny("#undo, #redo, #keep"),
            () => PressAny(".charts button, #score, #suggested, [data-text=lognormal], [aria-label^=Close]"),
            ReloadAndCompare,
        ];
        await (isLost ? Example() : Pick(steps)());
    }

    private string Noted(string step)
    {
        path.Add(step);
        return step;
    }

    private Task Example() => PressAny("#example, #example-fans, #example-businesses");

    private async Task PressAny(string selector)
    {
        int count = await Count($":is({selector}):enabled");
        if (count == 0)
            return;
        Noted(
            await Page.EvaluateFunctionAsync<string>(
                "(s, i) => { const e = document.querySelectorAll(s)[i]; e.click(); return e.innerText; }",
                $":is({selector}):enabled",
                random.Next(count)
            )
        );

        // Some buttons ask the worker before they change anything.
        await Idle();
        await Task.Delay(100);
    }

    private async Task OpenFile()
    {
        if (await Count("[aria-label=Data]") == 0)
            return;
        bool replaces = await Count("[aria-label=Data] .name") > 0;
        string name = Noted(Pick(random.Next(3) == 0 ? Others : Lives));
        await Upload("#file", Sample(name));
        await Page.WaitForFunctionAsync("() => !document.querySelector('#file').value");
        await Idle();
        if (replaces)
            Assert.DoesNotContain(" --", await Text("#command"));
    }

    private async Task EditText()
    {
        if (await Count("[aria-label=Data]") == 0)
            return;
        List<string> lines = [.. (await Value("#data")).TrimEnd().Split('\n')];
        Noted("the last line twice");
        await Paste(string.Join('\n', lines.Append(lines[^1])));
    }

    private async Task LeaveOut()
    {
        await PressAny("#table tbody button[aria-expanded=false]");
        await PressAny("#leave-out");
    }

    private async Task Choose()
    {
        string[] options = await Each(".inputs select:enabled option", "e => e.parentElement.id + '=' + e.value");
        string[][] offered = [.. options.Select(each => each.Split('=', 2)).Where(each => !Slow.Contains(each[1]))];
        if (offered.Length == 0)
            return;
        string[] choice = Pick(Pick([.. offered.GroupBy(each => each[0])]).ToArray());
        Noted(string.Join('=', choice));
        await Page.SelectAsync("#" + choice[0], choice[1]);
    }

    private async Task Type()
    {
        if (await Each(":is(.card > .choices, #more, fieldset) input:not([type])", "e => e.id") is not [_, ..] fields)
            return;
        (string field, string text) = (Pick(fields), Pick(Numbers));
        Noted($"{field}={text}");
        await Enter("#" + field, text);
    }

    private async Task ReloadAndCompare()
    {
        string before = await Text("#command") + await Text("#data-error");
        Noted("reload");
        await Reload();
        await Idle();
        Assert.Equal(before, await Text("#command") + await Text("#data-error"));
    }
}
