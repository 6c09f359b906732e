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
        Task Open(string query) =>
            driver.BrowsingContext.NavigateAsync(new(tab, site.Address + query) { Wait = ReadinessState.Complete });
        async Task Run(string script)
        {
            EvaluateResult result = await driver.Script.EvaluateAsync(new(script, new ContextTarget(tab), true));
            Assert.True(result is EvaluateResultSuccess, (result as EvaluateResultException)?.ExceptionDetails.Text);
        }
        Task Shows(string selector, string text) =>
            Run(
                "(async () => { for (let tries = 0; tries < 900; tries++) { "
                    + $"if (document.querySelector('{selector}')?.textContent.includes('{text}')) return; "
                    + "await new Promise(resume => setTimeout(resume, 100)); } "
                    + "throw new Error(document.body.innerText); })()"
            );

        await Open("?k=2&lambda=1000&x=800");
        await Shows("#headline", "47.27%");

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
