using System.Diagnostics;
using WebDriverBiDi;
using WebDriverBiDi.BrowsingContext;
using WebDriverBiDi.Script;

namespace WeibullGen.EndToEnd.Tests;

[Collection(nameof(Site))]
public sealed class FirefoxTests(Site site)
{
    private const string Listening = "WebDriver BiDi listening on ";

    private static readonly string Firefox = Shell.Find("firefox-esr", "firefox");
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    [CiFact]
    public async Task The_page_calculates_fits_and_keeps_its_work()
    {
        Assert.True(Firefox is not null, "CI needs firefox-esr on the PATH.");
        await site.Start();
        using var profile = new TempFolder();
        using var browser = Process.Start(
            new ProcessStartInfo(Firefox, ["--headless", "--profile", profile.Root, "--remote-debugging-port", "0"])
            {
                RedirectStandardError = true,
                RedirectStandardOutput = true,
            }
        );
        try
        {
            await using var driver = new BiDiDriver(Patience);
            await driver.StartAsync(await AddressOf(browser).WaitAsync(Patience) + "/session");
            await driver.Session.NewSessionAsync(new());
            await Use(driver, (await driver.BrowsingContext.CreateAsync(new(CreateType.Tab))).BrowsingContextId);
        }
        finally
        {
            browser.Kill(entireProcessTree: true);
            await browser.WaitForExitAsync();
        }
    }

    private static Task<string> AddressOf(Process browser)
    {
        var address = new TaskCompletionSource<string>();
        browser.ErrorDataReceived += (_, line) =>
        {
            if (line.Data?.Split(Listening) is [_, var found])
                address.TrySetResult(found);
        };
        browser.BeginErrorReadLine();
        browser.BeginOutputReadLine();
        return address.Task;
    }

    private async Task Use(BiDiDriver driver, string tab)
    {
        async Task<string> Problem(string script) =>
            await driver.Script.EvaluateAsync(new(script, new ContextTarget(tab), false))
                is EvaluateResultException thrown
                ? thrown.ExceptionDetails.Text
                : null;
        async Task Run(string script) => Assert.Null(await Problem(script));

        // A script that waits inside the page never answers if its document goes, so the waiting is done here.
        async Task Until(string condition)
        {
            string script = $"if (!({condition})) throw new Error(location.href + document.body?.innerText)";
            var clock = Stopwatch.StartNew();
            while (await Problem(script) is { } problem)
            {
                Assert.True(clock.Elapsed < Patience, problem);
                await Task.Delay(100);
            }
        }
        Task Shows(string selector, string text) =>
            Until($"!window.isLeaving && document.querySelector('{selector}')?.textContent.includes('{text}')");
        async Task Open(string query)
        {
            await Run("window.isLeaving = true");
            await driver.BrowsingContext.NavigateAsync(
                new(tab, site.Address + query) { Wait = ReadinessState.Complete }
            );
        }

        await Open("?x=800&k=2&lambda=1000");
        await Shows("#headline", "47.27%");

        // The page soon puts its link in order, which Firefox can take for the end of another navigation.
        await Until("!location.search.startsWith('?x=')");

        await Open("?mode=fit");
        await Shows("#invitation", "Open a file");
        await Run(
            $"Object.assign(document.querySelector('#data'), {{ value: `{File.ReadAllText(Repo.Fans)}` }})"
                + ".dispatchEvent(new Event('input', { bubbles: true }))"
        );
        await Shows("#chart", "63.2%");
        await Open("?mode=fit");
        await Shows("#summary", "B10 3,140 hours");
    }
}
