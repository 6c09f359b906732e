using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using PuppeteerSharp;

namespace WeibullGen.EndToEnd.Tests;

[Collection(nameof(Site))]
public sealed class WorkbenchTests(Site site) : PageTest(site)
{
    [CiFact]
    public async Task Each_mode_gives_the_tools_numbers_by_keyboard_on_a_phone_in_the_dark()
    {
        await Page.SetViewportAsync(new() { Width = 360, Height = 740 });
        await Page.EmulateMediaFeaturesAsync([
            new() { MediaFeature = MediaFeature.PrefersColorScheme, Value = "dark" },
        ]);
        await Open("?mode=fit&example=1");
        await CatchOutputs();
        string[] modes = await Modes();
        Assert.Equal(["probability", "statistics"], modes[..2]);
        Assert.Equal(Commands().Order(), modes[2..].Order());
        foreach (string mode in modes[2..])
        {
            await Go(mode);
            Assert.Equal("", await Text("#data-error"));
            await Press(mode == "fit" ? "#example-fans" : "#example");
            await Idle();
            await Shows("#command", "weibull " + mode);
            await AssertSameAsTool(Repo.At("samples/data"));
            Assert.Contains("<h1>", await Download("#download"));
            if (mode is not ("lives" or "predict" or "read"))
                Assert.Equal("svg", XElement.Parse(await Download("#download-plot")).Name.LocalName);
            await Idle();
            await AssertAccessible();
            await AssertTabReachesEveryControl();
            Assert.Equal(0, await Count("#summary .scroll", "e => e.scrollWidth > e.clientWidth"));
            Assert.True(await Edge("#summary", "bottom") <= await Edge(".inputs", "top"), mode);
        }
    }

    [CiFact]
    public async Task On_a_laptop_each_answer_and_its_plot_are_in_view()
    {
        const int Height = 657;
        await Page.SetViewportAsync(new() { Width = 1366, Height = Height });
        await Open("");
        Assert.InRange(await Edge("#chart", "bottom"), 400, Height);
        foreach (string mode in (await Modes())[2..])
        {
            await Go(mode);
            await Press(mode == "fit" ? "#example-fans" : "#example");
            await Shows("#command", "weibull " + mode);
            await Idle();

            // Only the last lines of a long legend, which give shapes and scales, may be out of view.
            string hidden = $"e => e.getBoundingClientRect().bottom + scrollY > {Height}";
            int belowFold = await Count("#chart text", hidden);
            int notes = await Count("#chart text", $"e => ({hidden})(e) && e.textContent.includes(', scale ')");
            Assert.True(belowFold == 2 * notes && await Edge("#chart", "top") < Height, mode);
        }
        await AssertAccessible();
    }

    [CiFact]
    public async Task A_system_asks_for_its_parts_files_and_a_fault_tree_loads_its_reader()
    {
        await Open("?mode=fit");
        await CatchOutputs();
        await Upload("#file", Sample("skid.system"));
        await Shows("#data-error", "motors.csv");
        foreach (string part in new[] { "motors.csv", "pumps.csv", "sensors.csv" })
            await Upload("#file-parts", Sample(part));
        await Shows("#summary", "The weakest link is Sensor");
        await Idle();
        await AssertSameAsTool(Repo.At("samples/data"));
        await Press("[aria-label='Close pumps.csv']");
        await Shows("#data-error", "pumps.csv");

        await Enter(
            "#data",
            "<opsa-mef><define-fault-tree name='t'><define-gate name='top'><not><event name='a'/></not></define-gate>"
                + "<define-basic-event name='a'><float value='0.25'/></define-basic-event>"
                + "</define-fault-tree></opsa-mef>"
        );
        await Shows("#summary", "top has failed with a probability of 0.75");
    }

    [CiFact]
    public async Task A_plant_s_plan_and_a_mileage_limit_give_the_tool_s_numbers_and_their_tables()
    {
        await Open("?mode=replace");
        await CatchOutputs();
        await Upload("#file", Sample("plant-lives.csv"));
        await Shows("#table", "component");
        await Upload("[data-slot=Costs]", Sample("plant-costs.csv"));
        await Shows("[aria-label=Options]", "plant-costs.csv");
        await Idle();
        await Page.SelectAsync("#By", "component");
        await Shows("#summary", "The largest is for \"Seal\"");
        await AssertSameAsTool(Sample(""));
        Assert.StartsWith("component,units,failures", await Download("#download-table"));
        Assert.StartsWith("PK", await Download("#download-workbook"));

        await Go("warranty");
        await Upload("#file", Sample("car-claims.csv"));
        await Shows("#notice", "car-claims.csv");
        await Upload("[data-slot=Sales]", Sample("car-sales.csv"));
        await Page.TypeAsync("#WarrantyLength", "36");
        await Page.TypeAsync("#UsageLimit", "36000");
        await Shows("#summary", "each until it reaches 36000 miles");
        await AssertSameAsTool(Sample(""));
    }

    [CiFact]
    public async Task A_condition_moves_the_answer_and_the_fit_goes_on_to_score_a_fleet()
    {
        await Open("?mode=regress&example=1");
        await CatchOutputs();
        await Shows("#summary", "10% fail by 25,600 hours");
        await Page.FocusAsync("#use-0-slider");
        await Page.Keyboard.PressAsync("End");
        await Page.SelectAsync("#use-1", "Nitrile");
        await Shows("#summary", "at celsius = 150, compound = \"Nitrile\"");
        await Press("#plot-life-stress");
        await Shows("#chart", "Life against celsius");
        await Idle();
        await AssertSameAsTool(Repo.At("samples/data"));
        await AssertAccessible();

        await Press("#score");
        await Page.WaitForSelectorAsync("#Horizon");
        await Page.TypeAsync("#Horizon", "100");
        await Shows("#summary", "Failures expected in the next 100 hours");
        Assert.StartsWith("hours,status,count,celsius,compound,failure_probability", await Download("#download-rows"));
    }

    [CiFact]
    public async Task Roles_are_shown_and_changed_in_the_table_and_hostile_text_stays_text()
    {
        const string Header = "<img src=x onerror=alert(1)>";
        const string Level = "</text><script>'$(id)";
        string rows = string.Concat(
            Enumerable.Range(1, 24).Select(i => $"{100 + (37 * i % 91) + i},F,{(i % 2 == 0 ? Level : "b")}\n")
        );
        File.WriteAllText(Site.At("data.csv"), $"hours,status,{Header}\n{rows}");
        await Open("?mode=fit");
        await CatchOutputs();
        await Upload("#file", Site.At("data.csv"));
        await Shows("#table", Header);
        Assert.Equal(
            ["TimeColumn", "StatusColumn", ""],
            [await Value("#role-0"), await Value("#role-1"), await Value("#role-2")]
        );

        async Task AssertInert()
        {
            await Shows("#summary", Level);
            await Shows("#chart", "</text>");
            Assert.DoesNotMatch("<script|<img", await Download("#download") + await Download("#download-plot"));
            Assert.Equal(0, await Count("main img, main script"));
            await AssertSameAsTool(Site.At(""));
        }
        await Page.SelectAsync("#role-2", "By");
        await Press("#plot-contour");
        await Shows("#chart", "contour");
        await AssertInert();
        await Go("regress");
        await Shows("#invitation", "Give “Covariate”");
        await Page.SelectAsync("#role-2", "Covariate");
        await Press("#plot-life-stress");
        await Shows("#chart", "Life against");
        await AssertInert();
    }

    [BrowserFact]
    public async Task A_bad_cell_is_marked_and_each_kind_of_file_gets_its_analysis()
    {
        await Open("?mode=fit");
        await Enter(
            "#data",
            "hours,status\n" + string.Concat(Enumerable.Range(1, 300).Select(i => i == 250 ? "oops,F\n" : $"{i},F\n"))
        );
        await Shows("#data-error", "Line 251, column 1");
        await Shows("td.bad", "oops");
        foreach (
            (string file, string analysis) in new[]
            {
                ("trucks", "Repairs"),
                ("shipments", "Warranty"),
                ("wind-speeds", "Wind"),
                ("seals", "Regression"),
            }
        )
        {
            await Upload("#file", Repo.At($"samples/data/{file}.csv"));
            await Shows("#suggested", analysis);
        }

        // A dropped model is not data.
        await Drop("body", Sample("pumps.json"));
        await Shows("[aria-label=Options]", "pumps.json");
    }

    [BrowserFact]
    public async Task The_first_load_is_under_three_megabytes_and_a_workbooks_reader_comes_on_demand()
    {
        ConcurrentBag<string> fetched = [];
        Page.Request += (_, sent) => fetched.Add(sent.Request.Url[Site.Address.Length..]);
        await Open("");
        long Size(string path) =>
            new FileInfo(Path.Combine(Site.Folder, (path.Length == 0 ? "index.html" : path) + ".br")).Length;
        Assert.InRange(fetched.Distinct().Sum(Size), 1_000_000, 3_000_000);
        Assert.DoesNotContain(fetched, path => path.Contains("Excel"));
        Assert.DoesNotContain(fetched, path => path.Contains("Xml") || path.Contains("worker"));

        await Go("fit");
        await CatchOutputs();
        await Upload("#file", Repo.At("tests/data/hard-cases/lives.xls"));
        await Shows("#command", "lives.xls");
        await AssertSameAsTool(Repo.At("tests/data/hard-cases"));
        double[] hours = [620, 810, 1000, 1150, 1400];
        File.WriteAllBytes(Site.At("lives.xlsx"), Xlsx.Workbook(string.Concat(hours.Select(age => Xlsx.Row(age)))));
        await Upload("#file", Site.At("lives.xlsx"));
        await Shows("#summary", "5 failures");
        await AssertSameAsTool(Site.At(""));
    }

    [CiFact]
    public async Task A_hundred_thousand_rows_are_fitted_without_stalling_and_can_be_cancelled()
    {
        string[] rows =
        [
            .. new Weibull(1.7, 1000)
                .Sample(new(1), 100_001)
                .Select((age, i) => $"{age + 0.01:F2},{(i % 2 == 0 ? 'F' : 'S')}"),
        ];
        File.WriteAllLines(Site.At("large.csv"), ["hours,status", .. rows[1..]]);
        File.WriteAllLines(Site.At("larger.csv"), ["hours,status", .. rows]);
        await Open("?mode=compare");
        await CatchOutputs();
        await Upload("#file", Site.At("large.csv"));
        await Shows("#stage", "Calculating");

        // The page answers keys while the worker is still at work.
        await Page.FocusAsync("#All");
        await Page.Keyboard.PressAsync("Tab");
        await Press("#cancel");
        await Shows("#results", "Cancelled.");
        Assert.Equal(0, await Count("#summary table"));

        await Go("fit");
        await Shows("#summary", "100,000 units");
        await AssertSameAsTool(Site.At(""));
        await Upload("#file", Site.At("larger.csv"));
        await Shows("#data-error", "weibull fit FILE");
    }

    private static IEnumerable<string> Commands() =>
        Regex
            .Matches(
                Shell.Run(Repo.Root, "dotnet", [Tool, "--help"]).Split("Commands:")[1],
                "^  ([a-z]+) ",
                RegexOptions.Multiline
            )
            .Select(command => command.Groups[1].Value)
            .Where(name => name != "weibull");

    private async Task AssertTabReachesEveryControl()
    {
        int controls = await Page.EvaluateExpressionAsync<int>(
            "(window.unseen = new Set([...document.querySelectorAll('button, input, select, textarea, "
                + "summary')].filter(e => e.checkVisibility() && !e.disabled))).size"
        );
        await Page.EvaluateExpressionAsync(
            "document.activeElement.blur(); document.body.addEventListener('focusin', e => "
                + "unseen.delete(e.target)); [...unseen][0].focus()"
        );
        for (int presses = 0; presses < controls + 10; presses++)
            await Page.Keyboard.PressAsync("Tab");
        Assert.Empty(await Page.EvaluateExpressionAsync<string[]>("[...unseen].map(e => e.id || e.textContent)"));
    }
}
