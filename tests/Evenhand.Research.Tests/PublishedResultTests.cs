using System.Globalization;
using Evenhand.Research.Families;
using Evenhand.Research.Reports;
using Evenhand.Research.Tests.Oracle;

namespace Evenhand.Research.Tests;

/// <summary>The table in docs/price-of-ef1/results.csv. Its largest sizes take too long to search again here.</summary>
public class PublishedResultTests
{
    private static readonly string[] Lines = File.ReadAllLines(Path.Join(AppContext.BaseDirectory, "results.csv"));

    [Fact]
    public void DivideConfirmsEveryWitness() => Assert.All(Lines.Skip(1), line =>
    {
        Dictionary<string, string> row = Lines[0].Split(',').Zip(line.Split(',')).ToDictionary();
        Converter<string, int> parse = value => int.Parse(value, CultureInfo.InvariantCulture);
        int[][] values = [.. row["instance"].Split(" / ").Select(agent => Array.ConvertAll(agent.Split(' '), parse))];

        Assert.True(Rows.ToInstance(values) is { IsNormalized: true, IsTernary: true });
        Assert.Equal((row["agents"], row["items"]), ($"{values.Length}", $"{values[0].Length}"));
        int welfare = UnluckyRules.LibraryWelfare(row["rule"], values);
        Assert.Equal(Rational.Parse(row["instance_price"]), new(PlainEf1.HighestWelfare(values), welfare));
        Assert.Equal(row["attained"] == "true", row["instance_price"] == row["price"]);
    });

    [Fact]
    public void NoSearchPassesTheProvedPrice() => Assert.All(
        Lines.Select(line => line.Split(',')).Where(row => row[0] is "best-ef1" or "adjusted-winner" or "three-piles" or "tickets"),
        row => Assert.True(
            Rational.Parse(row[3]) <= Rule.Tickets.PriceBoundFor(Constructions.Tight(int.Parse(row[1], CultureInfo.InvariantCulture)))));

    [Theory]
    [InlineData("best-ef1", 3, 12)]
    [InlineData("best-ef1", 5, 6)]
    [InlineData("best-ef1", 6, 4)]
    [InlineData("m2rr", 2, 14)]
    [InlineData("rmm", 3, 10)]
    [InlineData("adjusted-winner", 2, 8)]
    [InlineData("three-piles", 3, 4)]
    [InlineData("tickets", 3, 8)]
    public void TheSearchStillGivesTheSmallRows(string ruleId, int agents, int mostItems) => Assert.All(
        ReportTable.ToCsv(Searches.Report(ruleId, agents, 2, mostItems)).TrimEnd().Split('\n'),
        line => Assert.Contains(line, Lines));
}
