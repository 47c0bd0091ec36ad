using System.Text.Json.Nodes;
using Evenhand.Cli.Tests.Support;

namespace Evenhand.Cli.Tests;

/// <summary>What the command shows of how a file was read, in <c>inspect</c> and in a result.</summary>
public sealed class InspectTests
{
    private const string Loads = "name,slots,Mon9,Tue9,Wed9\nOla,2,2,1,0\nPim,1,1,2,conflict";
    private const string BareRanks = "Name,a,b,c\nAnn,1,2,3\nRaj,1,3,2\nMei,1,2,3";

    [Fact]
    public void ItShowsTheLayoutTheRolesAndTheValues()
    {
        Run run = Sandbox.Pipe(Loads, "inspect", "-", "--role", "slots=max-items").Exits(0);

        Assert.Contains("Read as a grid with people in rows, because", run.Prose);
        Assert.Matches(@"2 +slots +max-items +you said so", run.Output);
        Assert.Matches(@"Pim +1 +2 +conflict", run.Output);
        Assert.Equal("", run.Error);
    }

    [Fact]
    public void ItsJsonHoldsTheInstanceAndTheDoubtsAsData()
    {
        Run run = Sandbox.Pipe(Loads, "inspect", "-", "--format", "json").Exits(0);
        JsonNode setting = run.Json["notes"]![0]!["remedies"]![1]!["settings"]![0]!;

        Assert.Equal("person", (string?)run.Json["tables"]![0]!["columns"]![0]!["role"]);
        Assert.Equal(("role", "slots=max-items"), ((string?)setting["option"], (string?)setting["value"]));
        Assert.Equal("6", (string?)Sandbox.Pipe(run.Output, "divide", "-", "--format", "json").Exits(0).Json["max_welfare"]);
    }

    [Fact]
    public void AFaultComesWithTheReadingsThatWorkAsData()
    {
        Run run = Sandbox.Pipe("Seat,desk,lamp\n1,7,2\n2,3,1\n3,5,5", "inspect", "-", "--format", "json").Exits(2);
        JsonNode first = run.Json["fault"]!["remedies"]![0]!;

        Assert.Equal("--row-names", (string?)first["flags"]);
        Assert.Equal("it has 3 people and 2 items, and person 1 wants desk (7) more than lamp (2)", (string?)first["outcome"]);
        Assert.StartsWith("error: standard input, row 1", run.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("table")]
    [InlineData("csv")]
    public void ADivisionSaysHowItsTableWasRead(string form) => Assert.Contains(
        "As read, Ann can do Mon, and Raj cannot do Mon. With --ticks busy, Ann can do Tue.",
        Sandbox.Pipe("Name,Mon,Tue\nAnn,x,\nRaj,,x", "divide", "-", "--format", form).Exits(0).Error);

    [Fact]
    public void TheUploadForHotCrpCanBeChecked()
    {
        using var sandbox = new Sandbox();
        string bids = sandbox.Write("bids.csv", "paper,first,last,email,preference\n1,Ann,Lee,a@example.org,5\n2,Raj,Roy,r@example.org,5");
        string upload = Sandbox.Pipe("", "divide", bids, "--format", "hotcrp").Exits(0).Output;

        Assert.Equal("10", (string?)Sandbox.Pipe(upload, "check", bids, "-", "--format", "json").Exits(0).Json["welfare"]);
    }

    [Fact]
    public void ABadRoleIsRefused() => Sandbox.Pipe(Loads, "inspect", "-", "--role", "slots").IsRefused("COLUMN=ROLE");

    [Theory]
    [InlineData("table")]
    [InlineData("json")]
    [InlineData("csv")]
    [InlineData("html")]
    public void ADoubtIsInTheResultItselfUntilItIsSettled(string form)
    {
        Assert.Contains("--ranks", Sandbox.Pipe(BareRanks, "divide", "-", "--format", form).Exits(0).Output);
        Assert.DoesNotContain("look like ranks", Sandbox.Pipe(BareRanks, "divide", "-", "--format", form, "--no-ranks").Exits(0).Prose);
    }

    [Fact]
    public void AResultFromRanksCountsTheChoices()
    {
        string[] arguments = ["divide", "-", "--ranks", "--max-items", "1"];
        JsonNode counts = Sandbox.Pipe(BareRanks, [.. arguments, "--format", "json"]).Exits(0).Json["choices"]!;

        Assert.Equal("""{"first":1,"second":2,"third":0,"lower":0,"none":0}""", counts.ToJsonString());
        Assert.Contains("1 person got their first choice, 2 their second and 0 their third.", Sandbox.Pipe(BareRanks, arguments).Prose);
    }

    [Fact]
    public void OnlyWordsAreCountedAsYesAndMaybe()
    {
        const string Numbers = "Name,a,b\nAnn,2,0\nRaj,0,1";

        Assert.Contains("2 assignments: 1 yes, 1 maybe", Sandbox.Pipe("Name,a,b\nAnn,yes,no\nRaj,no,maybe", "divide", "-").Prose);
        Assert.Contains("2 assignments. Each", Sandbox.Pipe(Numbers, "divide", "-").Prose);
        Assert.Equal(1, (int?)Sandbox.Pipe(Numbers, "divide", "-", "--format", "json").Json["summary"]!["maybe"]);
    }
}
