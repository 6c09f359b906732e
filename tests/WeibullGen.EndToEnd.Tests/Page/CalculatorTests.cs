namespace WeibullGen.EndToEnd.Tests;

[Collection(nameof(Site))]
public sealed class CalculatorTests(Site site) : PageTest(site)
{
    [BrowserFact]
    public async Task Each_example_loads_with_one_click_and_fits_a_phone()
    {
        await Page.SetViewportAsync(new() { Width = 360, Height = 740 });
        await Open("");
        await Shows("#cdf", "63.21%");
        foreach (
            (string example, string where, string figure) in new[]
            {
                ("bearing", "#cdf", "47.27%"),
                ("early", "#cdf", "75.69%"),
                ("wind", "#variance", "10.5155"),
                ("fans", "#summary", "3,140"),
                ("businesses", "#summary", "0.9065"),
            }
        )
        {
            await Page.FocusAsync("#example-" + example);
            await Page.Keyboard.PressAsync("Enter");
            await Shows(where, figure);
            if (where == "#summary")
                await Idle();
            await AssertAccessible();
        }
    }

    [BrowserFact]
    public async Task A_link_opens_its_state_and_a_slider_changes_both()
    {
        await Open("?k=2&lambda=1000&x=800");
        await Shows("#headline", "47.27%");
        await Shows("#b-life", "324.593");
        Assert.Equal("1000", await Value("#lambda-slider"));
        await Page.FocusAsync("#k-slider");
        await Page.Keyboard.PressAsync("End");
        // 1 - exp(-0.8^10).
        await Shows("#headline", "10.18%");
        await Page.ClickAsync("#chart-hazard");
        await Shows("#chart", "Hazard");
        await Page.WaitForFunctionAsync("() => location.search === '?k=10&lambda=1000&x=800&chart=hazard'");
    }

    [BrowserFact]
    public async Task A_wrong_entry_keeps_its_text_and_a_decimal_comma_works()
    {
        await Open("?k=2&lambda=1&x=2");
        await Enter("#k", "-3");
        await Shows("#k-error", "above 0");
        Assert.Equal("-3", await Value("#k"));
        await Enter("#k", "0,5");
        await Shows("#headline", "75.69%");
        await Enter("#lambda", "1000");
        await Shows("#mean", "2000");
        Assert.Equal("2000", await Page.EvaluateExpressionAsync<string>("document.querySelector('#x-slider').max"));
        await Enter("#b", "50%");
        await Enter("#lambda", "10,000");
        await Shows("#lambda ~ .echo", "Read as 10000");

        // 10000 (ln 2)^2.
        await Shows("#b-life", "4804.53");
    }

    [BrowserFact]
    public async Task A_pasted_fit_is_reported_and_carried_to_the_calculator()
    {
        await Open("?mode=fit");
        await Enter("#data", File.ReadAllText(Repo.Fans).Replace(',', '\t'));
        await Shows("#summary", "12 failures, 58 suspensions");
        await Shows("#chart", "63.2%");
        await Shows("#declaration", "[WeibullModel(File = \"data.csv\", Unit = TimeUnit.Hours)]");
        await CatchOutputs();
        Assert.Contains("B10 3,140 hours (95% confidence: 1,320 to 5,990)", await Download("#download"));
        SavedModel saved = SavedModel.Parse(await Download("#save")).Value;
        Assert.Equal(("hours", 70), (saved.Unit, saved.Data.Units));
        Assert.Equal(3137.24, saved.Life.Distribution.BLife(10), 2);
        await Page.ClickAsync("#copy");
        await Shows("#copied", "Copied.");
        Assert.Contains("partial class", await Page.EvaluateExpressionAsync<string>("window.copied"));
        await Page.ClickAsync("#use-fit");
        await Shows("#b-life", "3137.24");
        await Go("fit");
        await Upload("#file", Repo.Businesses);
        await Shows("#summary", "0.9065");
    }

    [BrowserFact]
    public async Task A_bad_paste_says_why_and_an_ambiguous_one_can_be_settled()
    {
        const string Hostile = "time,status\n12,F\n<img src=x>,S\n";
        await Open("?mode=fit");
        await Enter("#data", Hostile);
        await Shows("#data-error", "Line 3, column 1: \"<img src=x>\"");
        Assert.Equal(Hostile, await Value("#data"));
        await Enter("#data", "time,censor,<img src=x>\n12,1,a\n40,0,b\n55,1,c\n70,1,d\n");
        await Shows("#data-error", "Failure value");
        await Page.TypeAsync("#FailureValue", "1\n");
        await Shows("#summary", "3 failures, 1 suspension");
        await Shows("#summary", "<img src=x>");
    }

    [BrowserFact]
    public async Task Every_model_and_every_reading_option_has_its_control()
    {
        await Open("?mode=fit");
        await Page.ClickAsync("#example-fans");
        await Shows("#summary", "3,140");
        Assert.Equal(
            ReadSettings.Table.All.Select(setting => setting.Name).Order(),
            (await Each("#reading input, #reading select", "e => e.id"))
                .Concat(await Each("#role-0 option", "e => e.value"))
                .Except(["", "By"])
                .Order()
        );
        Assert.Equal(ModelTable.All.Select(entry => entry.Title), await Each("#Model option", "e => e.text"));

        // Only what applies is offered.
        Assert.Equal(0, await Count("#Ranks, #Baseline, #Iterations, #plot-prior, #Method [value=anchored]"));
        await Page.SelectAsync("#Method", "rrx");
        await Page.WaitForSelectorAsync("#Ranks");
        Assert.Equal(0, await Count("#Bounds, #Confidence, #ShapePrior, #plot-contour"));
        await Page.SelectAsync("#Method", "");
        await Page.WaitForSelectorAsync("#Confidence");

        await Enter("#Confidence", "90%");
        await Enter("#At", "10,000");
        await Enter("#BLife", "5, 10, 50");
        await Shows("#command", "--confidence 0.9 --at 10000 --b-life 5 --b-life 10 --b-life 50");
        await Enter("#BLife", "");

        await Page.SelectAsync("#Model", "lognormal");
        await Shows("#summary", "2,950");
        Assert.Null(await Page.QuerySelectorAsync("#use-fit"));
        await Shows("#declaration", "Model = LifeModel.Lognormal");
        await Page.SelectAsync("#Model", "defective");
        await Page.SelectAsync("#Bounds", "likelihood");
        await Shows("#summary", "two-sided profile likelihood");
    }
}
