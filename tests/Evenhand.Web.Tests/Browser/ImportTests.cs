using System.Text.Json.Nodes;
using Evenhand.Formats;
using Microsoft.Playwright;

namespace Evenhand.Web.Tests.Browser;

public sealed class ImportTests(Chromium chromium) : PageTest(chromium)
{
    [Fact]
    public async Task APastedTableIsReadLikeAFileAndCanBeSwapped()
    {
        await PasteAsync("Name of person 1", "Item\tAnn\tRaj\r\ndesk\t7\t3\r\nlamp\t2\t1\r\nrug\t1\t6\r\n");
        await Expect("#reading").ToContainTextAsync("2 people: Ann, Raj");
        await Expect(Field("Raj, rug")).ToHaveValueAsync("6");

        await PressAsync("Swap people and items");
        await Expect("#reading").ToContainTextAsync("3 people: desk, lamp, rug");
        await PressAsync("Swap people and items");
        await Expect("#reading").ToContainTextAsync("2 people: Ann, Raj");
    }

    [Fact]
    public async Task AFileIsReadBackAndItsOtherMeaningOffered()
    {
        await OpenFileAsync("rota.csv", "Name,Mon,Tue\nAnn,x,\nRaj,,x");
        await Expect("#reading").ToContainTextAsync("As read, Ann can do Mon, and Raj cannot do Mon.");
        await Expect("#reading").ToContainTextAsync("Then Ann can do Tue.");

        await PressAsync("A tick means they can’t");
        await Expect("#reading").ToContainTextAsync("As read, Ann can do Tue, and Raj cannot do Tue.");
    }

    [Fact]
    public async Task ALargeFileOfFewValuesIsOpened()
    {
        IEnumerable<string> bids = Enumerable.Range(1, 110).Select(person => $"P{person},I{person},{person}");
        await OpenFileAsync("bids.csv", $"Person,Item,Points\n{string.Join('\n', bids)}");
        await Expect(Field("P2, I2")).ToHaveValueAsync("2");
    }

    [Fact]
    public async Task AFileWithLimitsIsRefusedRatherThanCutDown()
    {
        await ChooseFileAsync("hours.json", """{"valuations": [[1, 2], [2, 1]], "limits": [{"each": "agent", "max": 1}]}""");
        await Expect("#opening").ToContainTextAsync("The page cannot hold limits");
    }

    [Fact]
    public async Task PastedNamesAndFiguresFillTheGridAndGrowIt()
    {
        await PasteAsync("Name of person 2", "Ann\nRaj\nMei\n");
        await PasteAsync("Raj, Item 4", "1\t2\n3\t4.5");

        await Expect(Field("Raj, Item 4")).ToHaveValueAsync("1");
        await Expect(Field("Mei, Item 5")).ToHaveValueAsync("4.5");

        await Page.Locator("#more").ClickAsync();
        await PasteAsync("Category: Item 2", "large\nsmall");
        await Expect(Field("Category: Item 3")).ToHaveValueAsync("small");
        await Page.Keyboard.PressAsync("ControlOrMeta+z");
        await Expect(Field("Category: Item 3")).ToHaveValueAsync("");
    }

    [Fact]
    public async Task APasteSkipsTheItemsThatASearchHides()
    {
        await OpenFileAsync("long.csv", Samples.CsvOf([[.. Enumerable.Repeat(7, 31)]]));
        await Field("Find items").FillAsync("5");
        await PasteAsync("P1, T5", "50\n150");

        await Expect(Field("P1, T15")).ToHaveValueAsync("150");
        await Expect("[data-total='0'] strong").ToHaveTextAsync($"{(29 * 7) + 200}");
    }

    [Fact]
    public async Task ATableCanBePastedIntoABox()
    {
        await PressAsync("Paste a table");
        await Page.Locator("#paste-text").FillAsync("Name,desk,lamp\nAnn,7,2\nRaj,3,1");
        await PressAsync("Read it");

        await Expect(Field("Raj, desk")).ToHaveValueAsync("3");
    }

    [Fact]
    public async Task ADroppedFileAsksWhatItsWordsMean()
    {
        IJSHandle dragged = await Page.EvaluateHandleAsync("""
            () => {
              const dragged = new DataTransfer();
              dragged.items.add(new File(["Name,toffee,mint\nAnn,JOY,MEH\nRaj,JOY,JOY"], "sweets.csv"));
              return dragged;
            }
            """);
        await Page.DispatchEventAsync("body", "drop", new { dataTransfer = dragged });
        await Field("“JOY” (3 times)").FillAsync("yes");
        await Field("“MEH” (1 time)").FillAsync("can't");
        await PressAsync("Use these values");

        await Expect(Field("Raj, mint: Yes")).ToBeVisibleAsync();
        await Expect(Field("Ann, mint: Can’t")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task NeitherABadFileNorAnExampleCostsTheUserTheirTable()
    {
        await Field("Name of person 1").FillAsync("Zoe");
        await ChooseFileAsync("bad.csv", "Name,desk,lamp\nAnn,1,2\nAnn,3,4");
        await Expect("#opening").ToContainTextAsync("Two people are named 'Ann'");
        await Expect(Field("Name of person 1")).ToHaveValueAsync("Zoe");

        await ExampleAsync("belongings");
        await Field("Name of person 1").FillAsync("Yan");
        await ExampleAsync("shifts");
        await ReloadAsync();
        await OpenEarlierTablesAsync();
        await Expect("#earlier .item").ToContainTextAsync(["Yan, Raj, Mei: 8 items", "Zoe: 0 items"]);

        await PressAsync("Forget The family’s things (Yan, Raj, Mei: 8 items)");
        await PressAsync("Bring back Zoe: 0 items");
        await Expect(Field("Name of person 1")).ToHaveValueAsync("Zoe");

        await PressAsync("Undo");
        await OpenEarlierTablesAsync();
        await Expect("#earlier .item").ToContainTextAsync(["Zoe: 0 items"]);
        await Expect("#earlier li").ToHaveCountAsync(1);
    }

    [Fact]
    public async Task ADoubtIsAskedBeforeDividingEvenAfterAReload()
    {
        const string Ranks = "Name,a,b,c,d\nAl,1,2,3,4\nBea,2,1,4,3\nCy,4,3,1,2\nDi,3,4,2,1";
        await OpenAsGuessedAsync("doubt.csv", Ranks);
        await ReloadAsync();
        await Page.Locator("#divide").ClickAsync();
        await Expect("#questions button").ToBeFocusedAsync();
        await Expect("#to-result").ToBeDisabledAsync();

        await OpenAsGuessedAsync("again.csv", Ranks);
        await PressAsync("They are ranks: 1 is best");
        await Expect("#questions").ToBeEmptyAsync();
        await DivideAsync();
        await Expect("#tally").ToContainTextAsync("4 people got their first choice");
    }

    [Fact]
    public async Task AColumnsRoleCanBeChangedAndChangedAgain()
    {
        await OpenAsGuessedAsync("roles.csv", "Name,desk,lamp,spare\nAnn,7,2,1\nRaj,3,1,2");
        await Field("What “spare” holds").SelectOptionAsync("max-items");
        await Expect(Field("Most items: Raj")).ToHaveValueAsync("2");

        await Field("What “spare” holds").SelectOptionAsync("skip");
        await Expect(Field("Most items: Raj")).ToHaveCountAsync(0);
        await Expect("#reading").ToContainTextAsync("2 items: desk, lamp");
    }

    [Theory]
    [InlineData("CSV")]
    [InlineData("Excel")]
    public async Task ADownloadedResultIsNotTakenForPreferencesAndCanBeDividedFrom(string format)
    {
        await OpenFileAsync("trio.csv", Samples.Trio);
        await DivideAsync();
        await MoveAsync("lamp", "Ann", "Raj");
        byte[] result = await DownloadAsync(format);
        await EditAsync();
        await PressAsync("Clear");
        await OpenFileAsync("again.csv", Samples.Trio);

        await Page.Locator("#file").SetInputFilesAsync(new FilePayload { Name = "result", MimeType = "text/plain", Buffer = result });
        await Expect("#opening").ToContainTextAsync("looks like a result");
        await ReviseAsync("Change it as little as possible");
        await Expect("#changes").ToContainTextAsync("Nothing changes");
        await Expect(Card("Raj").Locator(".item")).ToHaveTextAsync(["rug", "lamp"]);
    }

    [Fact]
    public async Task ANewerExportKeepsTheSettingsThePinsAndTheResultToChangeFrom()
    {
        const string Poll = "Name,Mon 9:00,Mon 13:00,Tue 9:00\nAl,yes,yes,maybe\nBea,yes,maybe,yes\nCy,maybe,yes,yes\n";
        await OpenAsGuessedAsync("poll.csv", Poll);
        await Field("People for each shift").FillAsync("2");
        await PressAsync("More options");
        await PressAsync("Pin");
        await DivideAsync();

        await OpenAsGuessedAsync("newer.csv", Poll + "Di,maybe,maybe,maybe\n");
        await Expect(Field("People for each shift")).ToHaveValueAsync("2");
        await Expect("#in-force").ToContainTextAsync("Al must get Mon 9:00");
        await Expect("#divide-gently").ToBeVisibleAsync();

        await ExampleAsync("rent");
        await Expect("#to-result").ToBeDisabledAsync();
        await PressAsync("Undo");
        await Expect("#to-result").ToBeEnabledAsync();
    }

    [Theory]
    [InlineData("estate.csv")]
    [InlineData("chores.csv")]
    public async Task TheSavedFileOfAJobHoldsWhatItsOwnFileDid(string name)
    {
        await OpenJobAsync(name);

        string original = await File.ReadAllTextAsync(Path.Combine(AppContext.BaseDirectory, "jobs", name), RunningServer.Token);
        Assert.Equal(Canonical(original), Canonical(await DownloadTextAsync("Save as a file")));
    }

    [Fact]
    public async Task NoMessageOfTheReadersNamesAFlag()
    {
        string[] files =
        [
            "Name,a,b,c,d\nAl,1,2,3,4\nBea,2,1,4,3\nCy,4,3,1,2", "1,2,3\n4,5,6\n7,8,9", "Name;a;b\nAnn;1.234;2\nRaj;3;4",
            "Chore,Al,Bea\nBins,2,5\nMop,5,6", "Item,Al,Bea\nCash,50,50\nMop,5,6", "Name,a,b\nAnn,1,lots\nRaj,3,4", "just words",
            "Name,a,b,Sum\nAnn,1,2,3\nRaj,3,4,7", "Name,a,b\nAnn,yes,no\nRaj,no,yes", "Student,First choice\nAl,Kites\nBea,Maps",
        ];
        foreach ((int number, string content) in files.Index())
        {
            await ChooseFileAsync($"file{number}.csv", content);
            await Expect(Page.Locator("#reading, #opening .warn, #opening .bad", new() { HasText = $"file{number}.csv" }))
                .ToBeVisibleAsync();
            await Expect("main").Not.ToContainTextAsync("--");
        }

        await OpenFileAsync("trio.csv", Samples.Trio);
        await PressAsync("More options");
        await Field("Most items a day each").FillAsync("1");
        await PressAsync("Divide");
        await Expect("#failure").ToContainTextAsync("The most a day cannot be used: a limit for each day needs a day in every item's name");
    }

    [Fact]
    public async Task ASlowFileIsGivenUpOnceTheUserHasMovedOn()
    {
        await HoldAsync("**/page/read*", () => ChooseFileAsync("slow.csv", Samples.Trio));
        TaskCompletionSource<string> failed = new(TaskCreationOptions.RunContinuationsAsynchronously);
        Page.RequestFailed += (_, request) => failed.TrySetResult(request.Url);
        await PressAsync("Clear");

        Assert.Contains("slow.csv", await failed.Task.WaitAsync(TimeSpan.FromMinutes(1), RunningServer.Token));
        await Expect("#opening").ToBeEmptyAsync();
    }

    [Fact]
    public async Task OnesAreNotCalledMaybeAndACategoryKeepsItsLimit()
    {
        await OpenFileAsync(
            "ones.json",
            """{"valuations": [[1, 1]], "item_categories": {"1": "big ", "2": "big "}, "category_capacities": {"big ": 1}}""");
        await Expect(Field("Person 1, Item 2")).ToHaveValueAsync("1");
        await DivideAsync();

        await Expect(Card("Person 1").Locator(".item")).ToHaveCountAsync(1);
    }

    [Fact]
    public async Task EveryConstraintOfAFileIsInTheSavedFileAsTheCommandLineReadsIt()
    {
        const string Everything = """
            { "agents": ["2", "1", "__proto__", "constructor"], "items": ["desk", "lamp", "toString"],
              "valuations": [[7, "1/3", 0], [3, 0, 6.5], [1, 1, 1], [0, 2, 0]],
              "agent_capacities": {"2": 2, "__proto__": 1}, "agent_minimums": 1, "agent_entitlements": {"1": "3/2"},
              "item_capacities": {"lamp": 3}, "agent_conflicts": {"__proto__": ["lamp"]}, "item_conflicts": {"desk": ["toString"]},
              "item_categories": {"desk": "large", "lamp": "large"}, "category_capacities": {"large": 1}, "handout": "partial" }
            """;
        await OpenAsGuessedAsync("everything.json", Everything);

        Assert.Equal(Canonical(Everything), Canonical(await DownloadTextAsync("Save as a file")));
    }

    private static string Canonical(string json)
    {
        using var written = new MemoryStream();
        InstanceWriter.WriteJson(InstanceReader.Read(System.Text.Encoding.UTF8.GetBytes(json), "instance").Instance, written);
        return JsonNode.Parse(written.ToArray())!.ToJsonString();
    }

    private async Task PasteAsync(string cell, string text)
    {
        await Field(cell).FocusAsync();
        await Page.EvaluateAsync("text => navigator.clipboard.writeText(text)", text);
        await Page.Keyboard.PressAsync("ControlOrMeta+V");
    }
}
