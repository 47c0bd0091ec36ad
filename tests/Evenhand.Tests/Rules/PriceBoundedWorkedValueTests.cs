using Evenhand.Tests.Oracle;
using static Evenhand.Tests.Oracle.Examples;

namespace Evenhand.Tests.Rules;

/// <summary>Small instances that were worked through step by step, for each rule with a proved price.</summary>
public class PriceBoundedWorkedValueTests
{
    [Theory]
    [InlineData("3 3 3 0 | 2 2 2 3", "2 1 1 2", 11, 12)]
    [InlineData("2 2 2 3 | 3 3 3 0", "1 2 2 1", 11, 12)]
    [InlineData("7 7 7 7 7 7 7 0 0 0 | 4 4 4 4 4 4 4 7 7 7", "2 1 1 1 1 1 1 2 2 2", 67, 70)]
    [InlineData("5 5 5 5 5 0 0 4 | 4 4 4 4 4 5 0 4", "2 1 1 1 1 2 1 2", 33, 34)]
    [InlineData("1 1 1 1 1 | 1 1 1 1 1", "2 2 1 1 1", 5, 5)]
    [InlineData("50 50 0 | 49 26 25", "2 1 2", 124, 125)]
    public void AdjustedWinner(string grid, string owners, int welfare, int highest) =>
        Assert.Equal(owners, Owners(Worked(Rule.AdjustedWinner, grid, welfare, bestEf1: welfare, highest)));

    [Theory]
    [InlineData("2 2 2 0 0 0 | 0 0 0 2 2 2 | 1 1 1 1 1 1", 'A', "1 1 3 2 3 2", 10, 10, 12)]
    [InlineData("0 0 0 0 4 7 7 7 7 | 4 7 7 7 7 0 0 0 0 | 0 4 4 4 4 4 4 4 4", 'A', "2 2 3 2 2 1 1 3 1", 54, 54, 60)]
    [InlineData("3 3 3 3 0 0 0 0 0 0 | 0 0 0 0 3 3 3 3 0 0 | 2 2 2 2 0 0 0 0 2 2", 'A', "1 1 1 3 2 2 2 2 3 3", 27, 27, 28)]
    [InlineData("3 3 3 3 0 0 0 0 | 2 2 2 2 2 2 0 0 | 2 2 2 2 0 0 0 0", 'A', "1 2 3 1 2 2 1 1", 14, 14, 16)]
    [InlineData("2 1 1 | 2 1 1 | 0 2 2", 'B', "1 3 2", 5, 5, 6)]
    [InlineData("3 3 3 3 0 0 | 2 2 2 2 2 2 | 2 2 2 2 2 2", 'B', "1 1 2 3 2 3", 14, 14, 16)]
    [InlineData("7 7 7 7 7 7 7 0 0 0 | 4 4 4 4 4 4 4 7 7 7 | 4 4 4 4 4 4 4 7 7 7", 'B', "1 1 3 1 3 1 2 3 2 2", 61, 61, 70)]
    [InlineData("2 2 2 0 0 0 | 2 2 2 0 0 0 | 1 1 1 1 1 1", 'C', "2 1 1 3 3 3", 9, 9, 9)]
    [InlineData("2 2 0 0 0 | 2 0 2 0 0 | 0 1 2 1 0", 'B', "2 1 3 3 1", 7, 7, 7)]
    [InlineData("1 2 0 1 | 0 2 1 1 | 0 0 2 2", 'B', "1 1 3 2", 6, 7, 7)]
    public void ThreePiles(string grid, char proofCase, string owners, int welfare, int bestEf1, int highest)
    {
        Assert.Equal(owners, Owners(Worked(Rule.ThreePiles, grid, welfare, bestEf1, highest)));
        Assert.Equal(proofCase, new PlainThreePiles(Grid(grid)).Case);
    }

    /// <summary>The owners are those of a search by increasing index. Any order gives each agent the same value.</summary>
    [Theory]
    [InlineData("2 2 0 0 | 0 0 2 2 | 1 1 1 1 | 1 1 1 1", "1 3 2 4", 6, 6, 8)]
    [InlineData("2 2 2 2 0 0 0 0 | 0 0 0 0 2 2 2 2 | 1 1 1 1 1 1 1 1 | 1 1 1 1 1 1 1 1", "1 3 4 1 2 2 3 4", 12, 12, 16)]
    [InlineData("3 3 1 1 | 3 3 1 1 | 3 3 1 1 | 1 1 3 3", "1 2 4 3", 10, 10, 12)]
    [InlineData("3 3 0 0 | 0 3 3 0 | 3 0 0 3 | 3 3 0 0", "1 4 2 3", 12, 12, 12)]
    [InlineData("2 1 1 | 2 1 1 | 0 2 2", "1 3 2", 5, 5, 6)]
    [InlineData("2 2 2 0 0 0 | 0 0 0 2 2 2 | 1 1 1 1 1 1", "1 3 1 2 2 3", 10, 10, 12)]
    [InlineData("1 2 0 1 | 0 2 1 1 | 0 0 2 2", "1 1 3 2", 6, 7, 7)]
    [InlineData("3 3 3 0 | 2 2 2 3", "1 1 2 2", 11, 11, 12)]
    [InlineData("7 7 7 7 7 7 7 0 0 0 | 4 4 4 4 4 4 4 7 7 7", "1 1 1 1 1 1 2 2 2 2", 67, 67, 70)]
    [InlineData("1 1 1 1 1 | 1 1 1 1 1", "1 2 1 2 1", 5, 5, 5)]
    public void Tickets(string grid, string owners, int welfare, int bestEf1, int highest)
    {
        Allocation allocation = Worked(Rule.Tickets, grid, welfare, bestEf1, highest);
        Allocation plain = PlainTickets.Allocate(allocation.Instance);
        Assert.Equal(owners, Owners(plain));
        Assert.Equal(PlainTickets.Values(plain), PlainTickets.Values(allocation));
    }

    [Theory]
    [InlineData(1, "1")]
    [InlineData(2, "12/11")]
    [InlineData(3, "6/5")]
    [InlineData(4, "4/3")]
    [InlineData(5, "10/7")]
    [InlineData(6, "3/2")]
    [InlineData(7, "21/13")]
    [InlineData(8, "12/7")]
    [InlineData(9, "9/5")]
    [InlineData(10, "15/8")]
    [InlineData(16, "16/7")]
    public void TheBoundOfTickets(int agents, string bound) => Assert.Equal(Rational.Parse(bound), BoundOfTickets(agents));

    [Fact]
    public void TheBoundOfTicketsIsTheLargestOverEveryK() => Assert.All(Enumerable.Range(3, 200), n =>
        Assert.Equal(Enumerable.Range(1, n).Max(k => new Rational(n * k, (k * k) + n - k)), BoundOfTickets(n)));

    private static Rational? BoundOfTickets(int agents) =>
        Rule.Tickets.PriceBoundFor(Grid(string.Join('|', Enumerable.Repeat("2 1", agents))));

    private static Allocation Worked(Rule rule, string grid, int welfare, int bestEf1, int highest)
    {
        Division division = rule.Run(Grid(grid));
        Assert.Equal(welfare, division.Welfare);
        Assert.Equal(highest, division.MaxWelfare);
        Assert.Equal(bestEf1, Rule.BestEf1.Run(division.Instance).Welfare);
        return division.Allocation!;
    }

    private static string Owners(Allocation allocation) =>
        string.Join(' ', allocation.Instance.Items.Select((_, item) => allocation.Holders(item).Single() + 1));
}
