namespace Evenhand.Web.Tests.Browser;

public sealed class SeedTests(Chromium chromium) : PageTest(chromium)
{
    private const string Twins = "Name,desk,rug\nAnn,70,30\nSam,70,30\n";
    private const string SeedField = "Seed for drawing ties";

    [Fact]
    public async Task EachTableHasItsOwnSeedWhichStaysWhenItsFileIsReadAgain()
    {
        await ExampleAsync("chores");
        string ofChores = await Field(SeedField).InputValueAsync();
        await OpenAsGuessedAsync("twins.csv", Twins);
        string ofTwins = await Field(SeedField).InputValueAsync();
        await OpenAsGuessedAsync("twins-again.csv", Twins);
        await ReloadAsync();

        Assert.NotEqual(ofChores, ofTwins);
        await Expect(Field(SeedField)).ToHaveValueAsync(ofTwins);
    }

    [Fact]
    public async Task TheSeedThatIsTypedDrawsAsTheLibraryDoesAndIsInTheDownloads()
    {
        var instance = Instance.Create(["Ann", "Sam"], ["desk", "rug"], [[70, 30], [70, 30]]);
        string Winner(string seed) =>
            instance.Agents[Rule.BestEf1.Divide(instance, new() { SeedText = seed }, RunningServer.Token).Allocation!.Holders(0)[0]];
        await OpenFileAsync("twins.csv", Twins);

        foreach (string seed in Enumerable.Range(0, 20).Select(number => $"3 17 {number}").DistinctBy(Winner))
        {
            await EditAsync();
            await Field(SeedField).FillAsync(seed);
            await DivideAsync();

            await Expect(Card(Winner(seed))).ToContainTextAsync("desk");
            await Expect("#result-rule").ToContainTextAsync($"Seed: {seed}");
            await Expect("#offers").ToContainTextAsync($"desk went to {Winner(seed)}");
            Assert.Contains(seed, await DownloadTextAsync("CSV"));
            Assert.Contains("A draw settled it", await DownloadTextAsync("Printable report"));
        }
    }

    [Fact]
    public async Task TakingTurnsOffersToDrawTheOrder()
    {
        await OpenFileAsync("twins.csv", Twins);
        await Page.Locator("#more").ClickAsync();
        await Expect(Field("Who picks first")).ToHaveCountAsync(0);
        await Page.Locator("#option-rule").SelectOptionAsync("round-robin");
        await Expect("#rule-summary").ToContainTextAsync("nobody gains by misreporting");
        await Expect(Field("Who picks first")).ToBeVisibleAsync();
        await DivideAsync();
        await Expect("#offers").ToContainTextAsync("going first is an advantage");

        await ReviseAsync("Draw the order");

        await Expect("#offers").ToContainTextAsync("A draw settled the order of turns");
    }
}
