using System.Text.Json.Nodes;
using Microsoft.Playwright;

namespace Evenhand.Web.Tests.Browser;

public sealed class SavedDraftTests(Chromium chromium) : PageTest(chromium)
{
    /// <summary>Users' browsers hold drafts like this one. Never edit the file: a new form gets a new version and a new file.</summary>
    private static readonly string VersionOne = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Browser", "draft-version-1.json"));

    private static readonly string VersionTwo = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Browser", "draft-version-2.json"));

    private static readonly string VersionThree =
        File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Browser", "draft-version-3.json"));

    [Fact]
    public async Task EvenHalfTypedWorkSurvivesAReload()
    {
        await Field("Name of person 2").FillAsync("Raj");
        await Field("Raj, Item 3").FillAsync("3/");
        await ReloadAsync();

        await Expect(Field("Raj, Item 3")).ToHaveValueAsync("3/");
    }

    [Fact]
    public async Task VersionOneOpensWhole()
    {
        await StoreAsync(VersionOne);
        await Expect(Field("Entitlement: Raj")).ToHaveValueAsync("3/2");
        await Expect("#option-rule").ToHaveValueAsync("nash");
        await Expect("#in-force li").ToHaveTextAsync(["Nobody gets both desk and lamp", "At most 1 each of “large”"]);
        await Field("Raj, lamp").FillAsync("4");
        await ReloadAsync();

        JsonNode expected = JsonNode.Parse(VersionOne.Replace("2.5", "4"))!;
        expected["evenhandDraft"] = 3;
        Assert.Empty(Leaves(expected).Except(Leaves(JsonNode.Parse(await StoredAsync())!)));
    }

    [Fact]
    public async Task VersionTwoOpensWholeWithTheSeedThatItHad()
    {
        await StoreAsync(VersionTwo);
        await Expect("#option-seed").ToHaveValueAsync("0");
        await Field("Raj, lamp").FillAsync("4");
        await ReloadAsync();

        JsonNode expected = JsonNode.Parse(VersionTwo.Replace("2.5", "4"))!;
        expected["evenhandDraft"] = 3;
        Assert.Empty(Leaves(expected).Except(Leaves(JsonNode.Parse(await StoredAsync())!)));
    }

    [Fact]
    public async Task VersionThreeIsReadAndIsWhatIsWritten()
    {
        await StoreAsync(VersionThree);
        await Expect("#in-force").ToContainTextAsync("Raj must get lamp");
        await Field("Raj, lamp").FillAsync("4");
        await ReloadAsync();

        Assert.Equal(JsonNode.Parse(VersionThree.Replace("2.5", "4"))!.ToJsonString(), JsonNode.Parse(await StoredAsync())!.ToJsonString());
    }

    [Fact]
    public async Task ALastResultOfVersionOneIsStillOnScreen()
    {
        string kept = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Browser", "result-version-1.json"));
        JsonNode table = JsonNode.Parse(kept)!["table"]!;
        table["evenhandDraft"] = 2;
        await Page.EvaluateAsync("text => localStorage.setItem('evenhand.result', text)", kept);
        await StoreAsync(table.ToJsonString());
        await PressAsync("Result");

        await Expect(Card("Raj")).ToContainTextAsync("lamp");
        await Expect("#outdated").ToBeHiddenAsync();
    }

    [Theory]
    [InlineData("\"evenhandDraft\": 1", "\"evenhandDraft\": 4", "newer version")]
    [InlineData("[[0, 1]]", "[[0, 7]]", "damaged")]
    [InlineData("\"people\": [", "\"people\": ", "damaged")]
    public async Task ADraftThatCannotBeReadIsKeptAndOffered(string part, string replacement, string reason)
    {
        string unreadable = VersionOne.Replace(part, replacement);
        await StoreAsync(unreadable);
        await Expect("#storage-warning").ToContainTextAsync(reason);
        Assert.Equal(unreadable, await DownloadTextAsync("Download it"));

        await Field("Name of person 1").FillAsync("Zoe");
        await Page.EvaluateAsync("dispatchEvent(new Event('pagehide'))");
        Assert.Equal(unreadable, await StoredAsync());

        await PressAsync("Put it aside and keep this table");
        Assert.Contains("Zoe", await StoredAsync());
        await OpenEarlierTablesAsync();
        Assert.Equal(unreadable, await DownloadTextAsync("Download"));
    }

    [Fact]
    public async Task ADraftThatCannotBeStoredIsOfferedAsAFileThatOpensAgain()
    {
        await Page.EvaluateAsync("""
            () => {
              for (let size = 1 << 23, key = 0; size > 0; ) {
                try { localStorage.setItem(key++, "x".repeat(size)); } catch { size >>= 1; }
              }
            }
            """);
        await Field("Name of person 1").FillAsync("Zoe");
        string file = await DownloadTextAsync("Save it as a file");
        await ReloadAsync();
        await Expect(Field("Name of person 1")).ToHaveValueAsync("");

        await ChooseFileAsync("evenhand-table.json", file);
        await Expect(Field("Name of person 1")).ToHaveValueAsync("Zoe");
    }

    [Fact]
    public async Task ATabFollowsAnotherAndKeepsItsResult()
    {
        await OpenFileAsync("trio.csv", Samples.Trio);
        await DivideAsync();
        await Page.WaitForFunctionAsync("() => localStorage.getItem('evenhand.draft') !== null");
        IPage second = await OpenTabAsync();
        await second.GetByLabel("Name of person 1").FillAsync("Zoe");

        await Expect(Field("Name of person 1")).ToHaveValueAsync("Zoe");
        await Expect("#outdated").ToBeVisibleAsync();
    }

    [Fact]
    public async Task WorkThatThisTabNeverSawIsPutAsideAndEarlierTablesKeepTheirKeys()
    {
        // A tab is not told of its own writes, so this stands for another tab's that it slept through.
        await Page.EvaluateAsync(
            "text => { localStorage.setItem('evenhand.draft', text); "
            + "localStorage.setItem('evenhand.earlier.1700000000000', text.replace('Ann', 'Eve')); }",
            VersionOne);
        await Field("Name of person 1").FillAsync("Zoe");
        await OpenEarlierTablesAsync();

        await Expect("#earlier .item").ToContainTextAsync(["Ann, Raj: 2 items", "Eve, Raj: 2 items"]);
    }

    [Fact]
    public async Task WithStorageSwitchedOffThePageSaysSoAndStillWorks()
    {
        await Page.EvaluateAsync(
            "() => { Object.defineProperty(window, 'localStorage', { get() { throw new DOMException('', 'SecurityError'); } }); }");
        await Field("Name of person 1").FillAsync("Zoe");
        await Expect("#storage-warning").ToContainTextAsync("can’t keep your table");

        await ExampleAsync("belongings");
        await OpenEarlierTablesAsync();
        await Expect("#earlier li").ToContainTextAsync("goes when the page is closed");
        await PressAsync("Bring back Zoe: 0 items");
        await Expect(Field("Name of person 1")).ToHaveValueAsync("Zoe");
    }

    private static IEnumerable<string> Leaves(JsonNode node) => node switch
    {
        JsonObject fields => fields.SelectMany(field => Leaves(field.Value!)),
        JsonArray entries => entries.SelectMany(entry => Leaves(entry!)),
        _ => [$"{node.GetPath()} = {node.ToJsonString()}"],
    };

    private async Task StoreAsync(string text)
    {
        await Page.EvaluateAsync("text => localStorage.setItem('evenhand.draft', text)", text);
        await ReloadAsync();
    }

    private Task<string> StoredAsync() => Page.EvaluateAsync<string>("localStorage.getItem('evenhand.draft')");
}
