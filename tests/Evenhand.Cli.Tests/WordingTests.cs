using Evenhand.Cli.Tests.Support;

namespace Evenhand.Cli.Tests;

/// <summary>What the command says about money, chores, changes and loads, and the flags that it points to.</summary>
public sealed class WordingTests : IDisposable
{
    private const string Rooms = "Name,attic,den,box\nAnn,€1,€0,€3\nRaj,€3,€1,€1\nMei,€1,€2,€1\n";
    private const string Dishes = "Chore,Al,Bo,Times\nDishes,2,3,4\nBins,5,1,1\n";
    private const string Opposites = "Name,a,b,c,d\nAnn,40,30,20,10\nRaj,10,20,30,40\n";

    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void RentIsExactInJsonAndInCentsThatAddUpForPeople()
    {
        string[] rent = ["--cash", "-3", "--max-items", "1"];
        string exact = Divide(Rooms, [.. rent, "--format", "json"]).Json["money"]!.ToJsonString();

        Assert.Equal("""{"Ann":"-4/3","Raj":"-4/3","Mei":"-1/3"}""", exact);
        string[] paid = [.. Divide(Rooms, rent).Says("rounded so that they add up").Output.Split('\n')
            .Where(line => line.EndsWith("towards the bill.", StringComparison.Ordinal)).Select(line => line.Split('€')[1].Split(' ')[0])];
        Assert.Equal(3, paid.Length);
        Assert.Equal(3, paid.Select(amount => Rational.Parse(amount)).Aggregate((sum, amount) => sum + amount));
    }

    [Fact]
    public void WithoutAFairSharingItSaysWhetherTheItemsAloneWork() => Sandbox
        .Pipe("""{"valuations": [[1, 1], [1, 1]], "cash": -100, "agent_payment_limits": {"1": 100, "2": 0}}""", "divide", "-")
        .Exits(3).Says("Without payments there is an EF1 allocation");

    [Fact]
    public void ARepeatedChoreIsShownOnceWithItsCount() => Divide(Dishes, "--chores").Says("Al 6 13 Dishes ×3 (2 each)", "Person Burden");

    [Fact]
    public void ChoresWithMoneyAreStillBurdens()
    {
        // Al does the dishes for 8 and Bo the bins for 1, so equal net burdens are 4.50, and neither would swap.
        Run run = Divide(Dishes, "--chores", "--max-payment", "any", "--explain").Says(
            "Person Burden Money Net burden Chores (cost to them)", "Al 8 gets 3.50 4.50", "Bo 1 pays 3.50 4.50", "the total burden is 9",
            "Your chores cost you 8, or 4.50 with the money.", "5 assignments. Each person has 1 to 4 chores.");
        Assert.DoesNotMatch(@"-\d", run.Output);
    }

    [Fact]
    public void OnlyAResultWithMoneyHasTheSecondFormat()
    {
        string values = sandbox.Write("rooms.csv", Rooms);
        Run paid = Divide(Rooms, "--cash", "-3", "--format", "json");
        Run checkOfPaid = Sandbox.Pipe(paid.Output, "check", values, "-", "--cash", "-3", "--format", "json").Exits(0);
        Run compared = Sandbox.Run("compare", values, "--cash", "-3", "--format", "json");

        Assert.All([paid.Json, checkOfPaid.Json, compared.Json["results"]![0]!], result => Assert.Equal(2, (int)result["format"]!));
        Assert.Equal(1, (int)Divide(Rooms, "--format", "json").Json["format"]!);
    }

    [Theory]
    [InlineData("divide")]
    [InlineData("compare")]
    [InlineData("tradeoff")]
    public void ReviewersOnDifferentScalesGetOneNote(string command)
    {
        const string Bids = "paper,title,email,preference\n1,A,a@example.org,20\n2,B,a@example.org,9\n"
            + "1,A,b@example.org,2\n2,B,b@example.org,1";
        string[] notes = Sandbox.Pipe(Bids, command, "-").Exits(0).Error.Split('\n');
        Assert.Contains("scales differ", Assert.Single(notes, note => note.Contains("--normalize")), StringComparison.Ordinal);
    }

    [Fact]
    public void UndoneChoresGetANote() =>
        Assert.Contains("leaves 5 chores undone", Divide(Dishes, "--chores", "--partial").Error, StringComparison.Ordinal);

    [Fact]
    public void UnequalLoadsNameTheEntitlementsThatWouldMendThem() => Sandbox
        .Pipe("Name,a,b,c,d,Max items\nAl,-1,-1,-1,-1,1\nBo,-1,-1,-1,-1,3\n", "divide", "-").Exits(3).Says("would mend it: Al 1 and Bo 3");

    [Theory]
    [InlineData("table", "Ann Gives up c. Raj Gets c. 1 change: people give up 1 assignment")]
    [InlineData("html", "Gives up c.")]
    [InlineData("csv", "Raj,c,30,added,,,, Raj,d,40,,,,, ,,,dropped,Ann,c")]
    [InlineData("json", """ "dropped": [ [ "Ann", "c" ] ]""")]
    public void EveryFormListsTheChanges(string form, string listed) =>
        Divide(Opposites, "--previous", Earlier(), "--min-items", "2", "--format", form).Says(listed);

    [Fact]
    public void ABudgetOfChangesBuysTheBestTotal()
    {
        Divide(Opposites, "--previous", Earlier()).Says("No changes: everyone keeps what they had.", "the total value is 130");
        Divide(Opposites, "--previous", Earlier(), "--max-changes", "1").Says("the total value is 140");
        Sandbox.Pipe(Opposites, "divide", "-", "--previous", Earlier(), "--min-items", "2", "--max-changes", "0")
            .Exits(3).Says("It takes 1 change to divide again, and none are allowed.");
    }

    [Fact]
    public void UnevenLoadsAreNamedUntilLoadsAreSet()
    {
        const string Bids = "Name,a,b,c,d,e,f\nAnn,maybe,maybe,maybe,maybe,maybe,no\nRaj,no,no,no,no,no,maybe\n";

        Divide(Bids).Says("The loads are very uneven, from 1 to 5 items", "Add --even-loads");
        Assert.Contains("--even-loads", Divide(Bids, "--format", "csv").Error, StringComparison.Ordinal);
        Assert.DoesNotContain("uneven", Divide(Bids, "--max-items", "5").Output, StringComparison.Ordinal);
        Divide(Bids, "--even-loads").Says("Each person has 3 items.", "it has the most even loads");
    }

    [Fact]
    public void OverlappingShiftsAreNotedUntilTheyAreRuledOut()
    {
        const string Shifts = "Name,Mon 9:00-12:00,Mon 11:00-14:00,Tue 9:00-12:00\nAnn,5,5,0\nBo,0,1,5\n";

        Assert.Contains("Ann holds shifts that overlap", Divide(Shifts).Error, StringComparison.Ordinal);
        Assert.DoesNotContain("overlap", Divide(Shifts, "--no-overlap").Says("the total value is 11").Error, StringComparison.Ordinal);
    }

    [Fact]
    public void TheBestFloorIsStated() =>
        Sandbox.Run("divide", Repository.Example("estate.csv"), "--min-value", "best").Exits(0).Says("worth at least 390, the best floor");

    [Fact]
    public void AnExportOfAFailedRequestWritesNothing()
    {
        string file = sandbox.PathOf("rota.ics");
        Run run = Sandbox.Pipe("Name,2026-06-01\nAnn,1\nBo,2\n", "divide", "-", "--min-items", "1", "--output", file).Exits(3);

        Assert.False(File.Exists(file));
        Assert.Contains("Nothing was written", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void StatisticsGoToStandardErrorAlone()
    {
        Run run = Divide(Inputs.TwelveElevenths, "--stats");

        Assert.Equal(Divide(Inputs.TwelveElevenths).Output, run.Output);
        Assert.Matches(@"(?s)nodes, [\d,]+ pivots.*seconds +effort +improvements.*fairness ignored: 6\b.*final: 5\.5\b", run.Error);
    }

    [Theory]
    [InlineData("table", "1 1330 22% 240 uneven proved 2 1320 10 (0.75%) 0% 360 no envy proved")]
    [InlineData("csv", "1,1330,0.22,240,lopsided,optimal,yes,,0 2,1320,0,360,envy-free,optimal,yes,,0")]
    [InlineData("json", """ "greatest_envy": "11/50",""")]
    [InlineData("html", "<svg class=\"chart\"")]
    public void ATradeoffHasItsTwoPointsInEveryForm(string form, string points) =>
        Sandbox.Run("tradeoff", Repository.Example("estate.csv"), "--format", form).Exits(0).Says(points);

    [Fact]
    public void ATradeoffWithManyPointsSaysThatItGivesASpread() =>
        Sandbox.Run("tradeoff", Repository.Example("jobs/estate.csv"), "--points", "3").Exits(0).Says("Point 3.", "only a spread");

    [Fact]
    public void RulesThatRefuseForOneReasonShareIt() =>
        Sandbox.Pipe(Dishes, "compare", "-", "--chores").Exits(0).Says("m2rr (like rmm, envy-cycle,");

    private static Run Divide(string input, params string[] flags) => Sandbox.Pipe(input, ["divide", "-", .. flags]).Exits(0);

    private string Earlier() => sandbox.Write("earlier.csv", "agent,item\nAnn,a\nAnn,b\nAnn,c\nRaj,d\n");
}
