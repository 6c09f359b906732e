using PuppeteerSharp;

namespace WeibullGen.EndToEnd.Tests;

[Collection(nameof(Site))]
public sealed class FirefoxTests(Site site)
{
    private static readonly string Firefox = Shell.Find("firefox-esr", "firefox");

    [FirefoxFact]
    public async Task The_page_calculates_fits_and_keeps_its_work()
    {
        Assert.True(Firefox is not null, "CI needs firefox-esr on the PATH.");
        await site.Start();
        await using IBrowser browser = await Puppeteer.LaunchAsync(
            new()
            {
                Browser = SupportedBrowser.Firefox,
                Protocol = ProtocolType.WebdriverBiDi,
                ExecutablePath = Firefox,
                Timeout = 120_000,
            }
        );
        IPage page = await browser.NewPageAsync();
        page.DefaultTimeout = page.DefaultNavigationTimeout = 120_000;
        Task Shows(string selector, string text) =>
            page.WaitForFunctionAsync(
                "(s, text) => document.querySelector(s)?.textContent.includes(text)",
                selector,
                text
            );

        await page.GoToAsync(site.Address + "?k=2&lambda=1000&x=800");
        await Shows("#headline", "47.27%");

        await page.GoToAsync(site.Address + "?mode=fit");
        await Shows("#invitation", "Open a file");
        await page.EvaluateFunctionAsync(
            "value => { Object.assign(document.querySelector('#data'), { value })"
                + ".dispatchEvent(new Event('input', { bubbles: true })); }",
            File.ReadAllText(Repo.Fans)
        );
        await Shows("#chart", "63.2%");
        await page.GoToAsync(site.Address + "?mode=fit&b=10");
        await Shows("#summary", "B10 3,140 hours");
    }

    private sealed class FirefoxFactAttribute : FactAttribute
    {
        public FirefoxFactAttribute() =>
            Skip =
                Ci.IsSet || (Firefox is not null && Site.IsWanted)
                    ? null
                    : "Put chromium and firefox on the PATH to try the page in Firefox.";
    }
}
