using System.Collections.Concurrent;
using Deque.AxeCore.Commons;
using PuppeteerSharp;

namespace WeibullGen.EndToEnd.Tests;

/// <summary>A tab of the published page. A script error, or a request to anywhere else, fails the test.</summary>
public abstract class PageTest(Site site) : IAsyncLifetime
{
    private readonly ConcurrentBag<string> faults = [];

    protected Site Site => site;

    protected IPage Page { get; private set; }

    public async Task InitializeAsync()
    {
        await site.Start();
        Page = await site.Browser.NewPageAsync();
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
        await Page.CloseAsync();
        Assert.Empty(faults);
    }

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

    protected Task<int> Count(string selector) =>
        Page.EvaluateFunctionAsync<int>("s => document.querySelectorAll(s).length", selector);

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
