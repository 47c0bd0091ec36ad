using Evenhand.Cli.Host;
using Evenhand.Cli.Tests.Support;

namespace Evenhand.Cli.Tests;

/// <summary>Exit codes, and what goes to which stream.</summary>
public sealed class OutcomeTests
{
    private const string ReadBack = "As read, Ann wants a (1.5) more than d (0).\n";

    [Fact]
    public void ATableOpensWithWhatWasReadAndClosesWithTheVerdict()
    {
        Run run = Sandbox.Pipe(Inputs.TwelveElevenths, "divide", "-").Exits(0);
        Assert.StartsWith("standard input: 2 people (Ann, Raj) and 4 items (a, b, c, d).", run.Output, StringComparison.Ordinal);
        Assert.EndsWith(
            "Fairness cost 0.5 (8.3%): the total value is 5.5, against 6 with fairness ignored. Proved best: "
            + "no EF1 division has a higher total value. ",
            run.Prose,
            StringComparison.Ordinal);
        Assert.Equal(ReadBack, run.Error);
    }

    [Fact]
    public void WithoutAnEf1AllocationTheLeastEnviousIsGivenAndMarked()
    {
        Run run = Sandbox.Pipe(Inputs.NoEf1, "divide", "-", "--format", "json").Exits(3);
        Assert.Equal("infeasible", (string)run.Json["status"]!);
        Assert.False((bool)run.Json["succeeded"]!);
        Assert.Single(run.Json["allocation"]!["Ann"]!.AsArray());
        Assert.StartsWith($"Not fair. {run.Json["reason"]}", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void ConstraintsThatCannotBeMetGiveNoAllocation()
    {
        Run run = Sandbox.Pipe(Inputs.Easy, "divide", "-", "--copies", "3", "--require-all", "--format", "json").Exits(3);
        Assert.All(
            ["allocation", "unallocated", "unallocated_reasons", "values", "welfare", "fairness", "summary"],
            field => Assert.Null(run.Json[field]));
        Assert.Contains("needs 3 people", (string)run.Json["reason"]!, StringComparison.Ordinal);
        Sandbox.Pipe(Inputs.Easy, "compare", "-", "--min-items", "2").Exits(3);
    }

    [Fact]
    public void CopiesLeftOverAreListedWithTheReason()
    {
        Run run = Sandbox.Pipe(Inputs.Easy, "divide", "-", "--copies", "3", "--format", "json").Exits(0);
        Assert.Equal(1, (int)run.Json["unallocated"]!["rug"]!);
        Assert.Equal("needs 3 people and there are only 2", (string)run.Json["unallocated_reasons"]!["rug"]!);
    }

    [Fact]
    public void AnUnfairResultOfARuleThatPromisesNoFairnessIsNoFailure() => Assert.Contains(
        "NOT FAIR. Envy goes beyond one item",
        Sandbox.Pipe(Inputs.TwelveElevenths, "divide", "-", "--rule", "max-welfare").Exits(0).Prose,
        StringComparison.Ordinal);

    [Fact]
    public void WhatCsvCannotSayGoesToStandardError()
    {
        Assert.StartsWith(
            $"{ReadBack}Not fair.",
            Sandbox.Pipe(Inputs.TwelveElevenths, "divide", "-", "--rule", "max-welfare", "--format", "csv").Exits(0).Error,
            StringComparison.Ordinal);
        Assert.Contains(
            "Not proved best",
            Sandbox.Pipe(Inputs.Hard(), "divide", "-", "--time-limit", "0", "--format", "csv").Exits(0).Error,
            StringComparison.Ordinal);
        Assert.Equal(ReadBack, Sandbox.Pipe(Inputs.TwelveElevenths, "divide", "-", "--format", "csv").Exits(0).Error);
    }

    [Fact]
    public void AFaultOfOurOwnIsNotBlamedOnTheInput()
    {
        var closed = new MemoryStream();
        closed.Dispose();
        using var error = new StringWriter();
        using var terminal = new Terminal(Stream.Null, closed, error);
        Assert.Equal(70, (int)Application.Run(["rules"], terminal));
        Assert.StartsWith("error: this is a fault in evenhand", error.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void AStoppedSearchIsNotCalledProved()
    {
        Run run = Sandbox.Pipe(Inputs.Hard(), "divide", "-", "--time-limit", "0.05", "--threads", "1").Exits(0);
        Assert.Contains("Fairness cost at most", run.Prose, StringComparison.Ordinal);
        Assert.Contains("Not proved best: the search was stopped. No EF1 division has a total above", run.Prose, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Name,desk,rug\nAnn,900,100\nRaj,1,2\n", "--seed 0", "--normalize")]
    [InlineData(Inputs.Easy, "--copies 50 --max-items 1", "--partial")]
    [InlineData(Inputs.Easy, "--rule round-robin --seed 4", "--seed changes nothing")]
    public void ANoteGoesToStandardErrorWithItsFlag(string input, string flags, string hint)
    {
        Run run = Sandbox.Pipe(input, ["divide", "-", "--format", "csv", .. flags.Split(' ')]).Exits(0);
        Assert.Matches($"(?m)^note: .*{hint}", run.Error);
        Assert.DoesNotContain("note", run.Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("no_guarantee", "--rule best-ef1")]
    [InlineData("not_decided", "--time-limit")]
    public void TheOtherNotesHaveAFlagToTry(string kind, string flag) =>
        Assert.Contains(flag, Commentary.RemedyOfNote(kind), StringComparison.Ordinal);

    [Theory]
    [InlineData("table")]
    [InlineData("json")]
    [InlineData("csv")]
    [InlineData("html")]
    public void ANameCannotSteerAScreen(string form)
    {
        const string Input = """{"valuations": {"\u001b[2JAnn": {"\u009b31mdesk\u0007": 1}, "Raj": {"rug": 1}}}""";
        Run run = Sandbox.OnScreen(Input, "divide", "-", "--format", form, "--explain").Exits(0);
        Assert.Contains(@"\u001B[2JAnn", run.Output, StringComparison.Ordinal);
        Assert.DoesNotMatch("\e\\[2J|\u009b|\a", run.Output + run.Error);
    }

    [Fact]
    public void AWorkbookIsNotPouredOnAScreen() =>
        Sandbox.OnScreen(Inputs.Easy, "divide", "-", "--format", "xlsx").IsRefused("use --output");
}
