using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using Deque.AxeCore.Commons;
using PuppeteerSharp;

namespace WeibullGen.EndToEnd.Tests;

/// <summary>A tab of the published page. A script error, or a request to anywhere else, fails the test.</summary>
public abstract class PageTest(Site site) : IAsyncLifetime
{
    private readonly ConcurrentBag<string> faults = [];
    private IBrowserContext profile;

    protected static string Tool { get; } =
        Repo.At(
            $"src/WeibullGen.Cli/bin/{new DirectoryInfo(AppContext.BaseDirectory).Parent.Name}"
                + "/net10.0/WeibullGen.Cli.dll"
        );

    protected Site Site => site;

    protected IPage Page { get; private set; }

    public async Task InitializeAsync()
    {
        await site.Start();

        // The page stores its work, so each test has a profile of its own.
        profile = await site.Browser.CreateBrowserContextAsync();
        Page = await profile.NewPageAsync();
        await Page.SetViewportAsync(new() { Width = 1280, Height = 800 });
        Page.DefaultTimeout = Page.DefaultNavigationTimeout = 60_000;
        Page.PageError += (_, error) => faults.Add(error.Message);
        Page.Console += (_, log) => Note(log.Message.Type == ConsoleType.Error, log.Message.Text);
        Page.Request += (_, sent) =>
            Note(
                !sent.Request.Url.StartsWith(site.Address, StringComparison.Ordinal)
                    && !sent.Request.Url.StartsWith("blob:", StringComparison.Ordinal),
                sent.Request.Url
            );
    }

    public async Task DisposeAsync()
    {
        await profile.CloseAsync();
        Assert.Empty(faults);
    }

    protected static string Sample(string name) => Repo.At("samples/data/" + name);

    protected Task<IPage> NewTab() => profile.NewPageAsync();

    /// <summary>Keeps downloads and copied text in the page, where a test can read them.</summary>
    protected Task CatchOutputs() =>
        Page.EvaluateExpressionAsync(
            "HTMLAnchorElement.prototype.click = () => {}; URL.createObjectURL = blob => { window.saved = blob; "
                + "return 'blob:'; }; navigator.clipboard.writeText = async text => window.copied = text; 0"
        );

    protected async Task Press(string selector)
    {
        await (await Page.WaitForSelectorAsync(selector)).FocusAsync();
        await Page.Keyboard.PressAsync("Enter");
    }

    protected async Task<string> Download(string button)
    {
        await Idle();
        await Page.EvaluateExpressionAsync("window.saved = null");
        await Press(button);
        await Page.WaitForFunctionAsync("() => window.saved");
        return await Page.EvaluateExpressionAsync<string>("window.saved.text()");
    }

    protected Task Idle() => Page.WaitForSelectorAsync("#results[data-state=idle]");

    protected async Task Upload(string selector, string path) =>
        await (await Page.WaitForSelectorAsync(selector)).UploadFileAsync(path);

    protected Task Drop(string selector, string path) =>
        Page.EvaluateFunctionAsync(
            "(s, name, text) => { const dataTransfer = new DataTransfer(); "
                + "dataTransfer.items.add(new File([text], name)); "
                + "document.querySelector(s).dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true })); }",
            selector,
            Path.GetFileName(path),
            File.ReadAllText(path)
        );

    protected Task<int> Count(string selector, string test = "e => true") =>
        Page.EvaluateFunctionAsync<int>($"s => [...document.querySelectorAll(s)].filter({test}).length", selector);

    protected Task<string[]> Each(string selector, string value) =>
        Page.EvaluateFunctionAsync<string[]>($"s => [...document.querySelectorAll(s)].map({value})", selector);

    /// <summary>How far down the page an edge of an element is.</summary>
    protected Task<double> Edge(string selector, string side) =>
        Page.EvaluateFunctionAsync<double>(
            $"s => document.querySelector(s).getBoundingClientRect().{side} + scrollY",
            selector
        );

    protected Task<string[]> Modes() => Each("#mode-list option", "e => e.value");

    /// <summary>Enters a mode by the list that a phone shows, or else by its two buttons.</summary>
    protected async Task Go(string mode)
    {
        if (await Count("#mode-list", "e => e.checkVisibility()") == 1)
        {
            await Page.SelectAsync("#mode-list", mode);
        }
        else
        {
            if (await Count("#mode-" + mode) == 0)
                await Press($"[data-modes~={mode}]");
            await Press("#mode-" + mode);
        }
        if (mode is not ("probability" or "statistics"))
            await Idle();
    }

    /// <summary>Runs the page's own command in a shell, beside the same files.</summary>
    protected async Task AssertSameAsTool(string folder)
    {
        JsonNode page = JsonNode.Parse(await Download("#download-json"));
        string command = await Text("#command");
        (_, string output, string error) = RunInShell(
            folder,
            command.Replace("plot.svg", Site.At("plot.svg")) + " --json"
        );
        Assert.True(output.Length > 0, $"{command}: {error}");
        AssertSame(JsonNode.Parse(output), page);
    }

    protected static (int Exit, string Output, string Error) RunInShell(string folder, string command) =>
        Shell.Capture(folder, "sh", ["-c", $"dotnet '{Tool}'{command["weibull".Length..]}"]);

    /// <summary>Downloads each file that only the page has, as a user of its command must.</summary>
    protected async Task SaveFiles(string folder)
    {
        foreach (string name in await Each("[data-saves]", "e => e.dataset.saves"))
            File.WriteAllText(Path.Combine(folder, name), await Download($"[data-saves='{name}']"));
    }

    /// <summary>Runs axe-core with its default rules, and checks that nothing makes the page scroll sideways.</summary>
    protected async Task AssertAccessible()
    {
        if (!await Page.EvaluateExpressionAsync<bool>("'axe' in window"))
            await Page.EvaluateExpressionAsync(new BundledAxeScriptProvider().GetScript() + ";0");
        Assert.Empty(
            await Page.EvaluateExpressionAsync<string[]>(
                "axe.run({ preload: false, resultTypes: ['violations'] }).then(found => "
                    + "found.violations.map(each => each.id + ' ' + each.nodes[0].target))"
            )
        );
        Assert.True(await Page.EvaluateExpressionAsync<bool>("document.documentElement.scrollWidth <= innerWidth"));
    }

    // The browser's exp and log differ from the machine's in the last bits.
    private static void AssertSame(JsonNode tool, JsonNode page)
    {
        switch (tool)
        {
            case JsonObject fields:
                Assert.Equal(
                    fields.Select(field => field.Key),
                    page.AsObject().Select(field => field.Key).Except(["declaration"])
                );
                Assert.All(fields, field => AssertSame(field.Value, page[field.Key]));
                break;
            case JsonArray items:
                Assert.Equal(items.Count, page.AsArray().Count);
                Assert.All(items.Zip(page.AsArray()), pair => AssertSame(pair.First, pair.Second));
                break;
            case JsonValue value when value.TryGetValue(out double number):
                Assert.Equal(number, (double)page, 1e-6 * Math.Abs(number));
                break;
            default:
                Assert.Equal(tool?.ToString(), page?.ToString());
                break;
        }
    }

    private void Note(bool isFault, string text)
    {
        if (isFault)
            faults.Add(text);
    }

    protected async Task Open(string query)
    {
        await Page.GoToAsync(site.Address + query);
        await Shows(".modes", "Probability");
    }

    protected async Task Reload()
    {
        // The store is written in the background, in less time than a hand takes to reach the key.
        await Task.Delay(300);
        await Page.ReloadAsync();
        await Shows(".modes", "Probability");
        await CatchOutputs();
    }

    /// <summary>Puts text in the data's box, in place of what is there, and lets the page take it.</summary>
    protected async Task Paste(string text)
    {
        await Enter("#data", text);
        await Page.EvaluateExpressionAsync("document.body.click()");
        await Idle();
    }

    protected Task<string> Value(string selector) =>
        Page.EvaluateFunctionAsync<string>("s => document.querySelector(s).value", selector);

    protected async Task Enter(string selector, string text) =>
        await Page.EvaluateFunctionAsync(
            "(s, text) => Object.assign(document.querySelector(s), { value: "
                + "text }).dispatchEvent(new Event('input', { bubbles: true }))",
            selector,
            text
        );

    protected Task<string> Text(string selector) =>
        Page.EvaluateFunctionAsync<string>("s => document.querySelector(s)?.textContent ?? ''", selector);

    protected async Task Shows(string selector, string text)
    {
        Task<string> Seen() => Text(selector);
        for (int tries = 0; tries < 600 && faults.IsEmpty && !(await Seen()).Contains(text); tries++)
            await Task.Delay(100);
        string seen = await Seen();
        Assert.True(seen.Contains(text), $"{selector} shows '{seen}', not '{text}'. {await Text("#data-error")}");
    }
}
