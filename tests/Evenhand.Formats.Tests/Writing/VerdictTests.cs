using System.Net;
using System.Text.Json.Nodes;

namespace Evenhand.Formats.Tests.Writing;

/// <summary>The verdict claims no more than is known, and every form carries it.</summary>
public sealed class VerdictTests
{
    /// <summary>The highest welfare is 12 and the best EF1 welfare 10.</summary>
    private static readonly Instance SixFifths = Instance.Create([[2, 2, 2, 0, 0, 0], [0, 0, 0, 2, 2, 2], [1, 1, 1, 1, 1, 1]]);

    private static readonly Instance Easy = Instance.Create(["Ann", "Raj"], ["desk", "rug"], [[7, 3], [4, 6]]);

    /// <summary>The second agent must hold three of four equal items.</summary>
    internal static Instance WithoutEf1 { get; } = Instance.Create([[1, 1, 1, 1], [1, 1, 1, 1]]).ToBuilder().SetMinItems(1, 3).Build();

    public static TheoryData<OutputFormat> Formats => [.. Enum.GetValues<OutputFormat>()];

    [Theory]
    [InlineData("best-ef1", "Fair", "Fairness cost 2 (16.7%): the total value is 10, against 12", "Proved best: no EF1 division has a higher")]
    [InlineData("max-welfare", "Not fair", "The total value is 12, the highest possible.", "Proved best: no division has a higher")]
    [InlineData("best-envy-free", "Fair", "Fairness cost 2 (16.7%)", "Proved best: no envy-free division")]
    [InlineData("rmm", "Fair", "The total value is 10, which is 2 (16.7%) below the 12", "Not proved best: rmm does not search")]
    [InlineData("nash", "Fair", "The total value is 10, which is 2 (16.7%) below the 12", "Proved best")]
    public void TheWordsFitTheRule(string rule, string headline, string cost, string proof)
    {
        JsonNode verdict = JsonNode.Parse(Written.Text(Written.By(rule, SixFifths), OutputFormat.Json))!["verdict"]!;
        Assert.Equal(headline, (string)verdict["headline"]!);
        Assert.Equal(headline == "Fair", (bool)verdict["fair"]!);
        Assert.StartsWith(cost, (string)verdict["cost"]!, StringComparison.Ordinal);
        Assert.StartsWith(proof, (string)verdict["proof"]!, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(OutputFormat.Table)]
    [InlineData(OutputFormat.Html)]
    [InlineData(OutputFormat.Xlsx)]
    public void EveryFormSaysTheSame(OutputFormat format)
    {
        Division division = Written.By("best-ef1", SixFifths);
        JsonNode verdict = JsonNode.Parse(Written.Text(division, OutputFormat.Json))!["verdict"]!;
        string text = WebUtility.HtmlDecode(Written.Text(division, format)).ReplaceLineEndings(" ");
        Assert.All(["headline", "fairness", "cost", "proof"], field => Assert.Contains((string)verdict[field]!, text, StringComparison.Ordinal));
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void TheLeastEnviousAllocationIsMarked(OutputFormat format)
    {
        Assert.Contains("not fair", Written.Text(Written.By("best-ef1", WithoutEf1), format), StringComparison.OrdinalIgnoreCase);
        Assert.DoesNotContain("not fair", Written.Text(Written.By("best-ef1", Easy), format), StringComparison.OrdinalIgnoreCase);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void SoIsAnEf1AllocationWhenMoreWasAsked(OutputFormat format) => Assert.Contains(
        "not as fair as was asked", Written.Text(Written.By("best-envy-free", Instance.Create([[1], [1]])), format), StringComparison.OrdinalIgnoreCase);

    [Theory]
    [MemberData(nameof(Formats))]
    public void WithoutAnAllocationTheReasonIsGiven(OutputFormat format)
    {
        Division division = Written.By("best-ef1", Easy.ToBuilder().SetMinItems(0, 2).SetMinItems(1, 2).Build());
        string text = WebUtility.HtmlDecode(Written.Text(division, format, new() { Explain = true, ByItem = true })).ReplaceLineEndings(" ");
        Assert.Contains("No division is possible", text, StringComparison.OrdinalIgnoreCase);
        Assert.Contains(division.Reason!, text, StringComparison.Ordinal);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void AnEnvyFreeAllocationThatBreaksAConstraintIsNotCalledFair(OutputFormat format)
    {
        string text = Written.Text(Written.CheckOf(Easy, [0, 1], [0, 1]), format);
        Assert.Contains("Breaks the constraints", text, StringComparison.OrdinalIgnoreCase);
        Assert.Contains("desk has 1 copy and is handed out 2 times", text, StringComparison.Ordinal);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void AComparisonAndTheRulesNameEveryRule(OutputFormat format)
    {
        var comparison = Comparison.Run(WithoutEf1, null, TestContext.Current.CancellationToken);
        string compared = Written.Text(Written.Bytes(stream => ResultWriter.Write(comparison, stream, format)));
        string listed = Written.Text(Written.Bytes(stream => ResultWriter.Write(Rule.All, stream, format)));
        Assert.All(Rule.All, rule => Assert.Contains(rule.Id, compared, StringComparison.Ordinal));
        Assert.All(Rule.All, rule => Assert.Contains(rule.Id, listed, StringComparison.Ordinal));
        Assert.Matches("IMPOSSIBLE|infeasible", compared);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void OneAgentAndNoItemsAreOrdinary(OutputFormat format) =>
        Assert.Contains("Solo", Written.Text(Written.By("round-robin", Instance.Create(["Solo"], [], [[]])), format, new() { Explain = true }), StringComparison.Ordinal);
}
