using System.Text.Json.Nodes;
using Evenhand.Cli.Tests.Support;

namespace Evenhand.Cli.Tests;

/// <summary>What a user is told about limits and wishes.</summary>
public class LimitTests
{
    private const string Pool = """
        "valuations": {"Kid": {"Swim": 5, "Art": 1}, "Helper": {"Swim": 1, "Art": 2}, "Zoe": {"Swim": 1, "Art": 3}},
        "item_capacities": 3, "agent_capacities": 1
        """;

    private const string OnlyWithAHelper = """
        {"name": "Lifeguard", "each": "item", "items": ["Swim"], "agents": {"Kid": 1, "Helper": -1}, "max": 0}
        """;

    [Fact]
    public void ASafeguardStandsWhenTheHelperLeaves() => Divide(OnlyWithAHelper, "--without", "Helper")
        .Exits(0).Says("Kid 1 6 Art (1)", "has reached the most that the limit 'Lifeguard' allows");

    [Fact]
    public void ATieToSomeoneWhoLeavesIsDroppedWithANote()
    {
        const string Three = """{"name": "Three", "each": "item", "agents": {"Kid": 2, "Helper": -1, "Zoe": -1}, "min": 0, "max": 0}""";
        Assert.Contains("Dropped 'Three'", Divide(Three, "--without", "Zoe").Exits(0).Says("Kid 5 6 Swim (5)").Error);
    }

    [Fact]
    public void AMissedWishNamesThePair()
    {
        const string Friends = """{"name": "Friends", "each": "item", "agents": {"Kid": 1, "Zoe": -1}, "max": 0, "cost": 1}""";
        JsonNode result = Divide(Friends, "--format", "json").Exits(0).Json;

        Assert.Equal(("10", "1", "9"), ($"{result["welfare"]}", $"{result["penalty"]}", $"{result["upper_bound"]}"));
        Assert.StartsWith("'Friends' (Kid and Zoe) for Swim", $"{result["missed_wishes"]![0]!["text"]}");
    }

    [Fact]
    public void CollidingLimitsAreNamed() => Divide(
        $$"""
        {{OnlyWithAHelper}}, {"name": "Lesson", "agents": ["Kid"], "items": ["Swim"], "min": 1},
        {"name": "Lane", "items": ["Swim"], "max": 1}
        """)
        .Exits(3).Says("'Lifeguard'", "'Lesson'", "'Lane'", "Remove or loosen one of them");

    [Theory]
    [InlineData("""{"agents": ["Kit"], "max": 1}""", "did you mean 'Kid'?")]
    [InlineData("""{"maximum": 1}""", "a limit has no key 'maximum'")]
    [InlineData("""{"min": 2, "max": 1}""", "Limit 1")]
    [InlineData("""{"each": "person", "max": 1}""", "'each' must be")]
    [InlineData("""{"max": {"Kid": 1}}""", "'max' must be a number")]
    [InlineData("""{"max": 1, "cost": 0}""", "cost")]
    public void ABadLimitIsRefused(string limit, string words) => Assert.Contains(words, Divide(limit).Exits(2).Error);

    [Fact]
    public void LimitsAreWrittenAsTheyWereRead()
    {
        string file = $$"""
            { {{Pool}}, "agent_head_starts": {"Zoe": 2}, "limits": [{{OnlyWithAHelper}},
              {"name": "Hours", "each": "agent", "items": {"Swim": "1/3", "Art": 2}, "min": {"Zoe": 1}, "max": 3, "cost": 2}]}
            """;
        JsonNode Reread(string json) => Sandbox.Pipe(json, "inspect", "-", "--format", "json").Json["instance"]!;

        JsonNode once = Reread(file);

        Assert.Equal(
            ("3", "1/3", "1", "2", "2"),
            ($"{once["format"]}", $"{once["limits"]![1]!["items"]!["Swim"]}", $"{once["limits"]![1]!["min"]!["Zoe"]}",
                $"{once["limits"]![1]!["cost"]}", $"{once["agent_head_starts"]!["Zoe"]}"));
        Assert.Equal(once.ToJsonString(), Reread(once.ToJsonString()).ToJsonString());
    }

    private static Run Divide(string limits, params string[] flags) =>
        Sandbox.Pipe($"{{{Pool}, \"limits\": [{limits}]}}", ["divide", "-", .. flags]);
}
