using System.Text;
using System.Text.Json.Nodes;

namespace Evenhand.Formats.Tests.Reading;

/// <summary>The file that the web page saves.</summary>
public sealed class SavedTableTests
{
    private const string VersionOne = """
        {"evenhandDraft":1,"mode":"points",
         "people":[{"name":"Ann","minItems":"","maxItems":"2","entitlement":"","points":["100/3","x"],"answers":["y","x"]},
                   {"name":"","minItems":"","maxItems":"","entitlement":"","points":[],"answers":["y"]},
                   {"name":" Raj","minItems":"1","maxItems":"","entitlement":"3/2","points":["","2.500"],"answers":["","m"]}],
         "items":[{"name":"desk","copies":"","category":"large"},{"name":"lamp","copies":"2","category":""},
                  {"name":"","copies":"","category":""}],
         "apart":[[0,1],[2,0]],"categoryLimits":[{"category":"large","most":"1"},{"category":"gone","most":"1"}],
         "options":{"budget":"100","copies":"","minItems":"","maxItems":"3","handout":"partial","normalize":false,"rule":"nash"}}
        """;

    [Fact]
    public void VersionOneIsTheInstanceThatItsPageSent()
    {
        ReadResult read = Read(VersionOne);

        Assert.Equal(
            Canonical(Read("""
                {"valuations": {"Ann": {"desk": "100/3", "lamp": "conflict"}, "Raj": {"lamp": 2.5}},
                 "agent_capacities": {"Ann": 2, "Raj": 3}, "agent_minimums": {"Raj": 1}, "agent_entitlements": {"Raj": 1.5},
                 "item_capacities": {"lamp": 2}, "item_conflicts": {"desk": ["lamp"]}, "item_categories": {"desk": "large"},
                 "category_capacities": {"large": 1}, "handout": "partial"}
                """)),
            Canonical(read));
        Assert.Contains("--rule nash", Assert.Single(read.Notes));
    }

    [Theory]
    [InlineData("money", "\"$420,000\",\"1.234,5\"", "", "420000 2469/2")]
    [InlineData("dislike", "\"9\",\"\"", "", "-9 0")]
    [InlineData("ranks", "\"3\",\"1\"", "", "1 3")]
    [InlineData("ranks", "\"3\",\"1\"", "10; 6", "0 10")]
    public void EachWayOfEnteringValuesHasItsWorth(string mode, string cells, string rankWorths, string expected)
    {
        ReadResult read = Read($$$"""
            {"evenhandDraft":2,"mode":"{{{mode}}}","people":[{"name":"Ann","points":[{{{cells}}}]}],"items":[{"name":"a"},{"name":"b"}],
             "options":{"currency":"$","rankWorths":"{{{rankWorths}}}"}}
            """);

        Assert.Equal(expected, $"{read.Instance.Value(0, 0)} {read.Instance.Value(0, 1)}");
        Assert.Equal(mode == "money" ? "$" : null, read.Facts.Currency);
        Assert.Equal(mode == "ranks" ? 1 : null, read.Facts.RankOf(0, 1));
    }

    [Fact]
    public void VersionTwoKeepsMoneyPinsLimitsByDateAddressesAndDoubts()
    {
        ReadResult read = Read("""
            {"evenhandDraft":2,"mode":"answers","doubts":["Is it so?"],
             "people":[{"name":"Ann","email":"ann@example.org","pins":[1],"answers":["y","m"],"maxPayment":"Any"},{"name":"Raj"}],
             "items":[{"name":"Mon 9:00"},{"name":"Mon 13:00","minCopies":"1","optional":true},{"name":"Tue 9:00"}],
             "groups":[{"name":"early","items":[0,2],"most":"1"}],"options":{"maxPerDay":"1","bill":"1,200","maxPayment":"700"}}
            """);
        Constraints constraints = read.Instance.Constraints;

        Assert.Equal([1], constraints.PinnedItems(0));
        Assert.Equal([[0, 2], [0, 1]], constraints.Groups.Where(group => group.Items.Count > 1).Select(group => group.Items));
        Assert.Equal((-1200, null, 700), (constraints.Cash, constraints.MaxPayment(0), constraints.MaxPayment(1)));
        Assert.True(constraints.IsOptional(1));
        Assert.Equal("ann@example.org", read.Facts.EmailOf(0));
        Assert.EndsWith("Is it so?", Assert.Single(read.Facts.Doubts).Text);
    }

    [Theory]
    [InlineData("\"evenhandDraft\":1", "\"evenhandDraft\":4", "newer version")]
    [InlineData("\"people\":[", "\"people\":", "damaged")]
    [InlineData("[[0,1]", "[[\"a\",1]", "damaged")]
    [InlineData("100/3", "lots", "'lots' is not a number (the value of 'Ann' for 'desk')")]
    [InlineData("\"name\":\"lamp\"", "\"name\":\"\"", "no name")]
    public void AFaultIsNamed(string part, string replacement, string expected) =>
        Assert.Contains(expected, Assert.Throws<InputException>(() => Read(VersionOne.Replace(part, replacement))).Message);

    private static ReadResult Read(string text) => InstanceReader.Read(Encoding.UTF8.GetBytes(text), "table.json");

    private static string Canonical(ReadResult read)
    {
        using var written = new MemoryStream();
        InstanceWriter.WriteJson(read.Instance, written);
        return JsonNode.Parse(written.ToArray())!.ToJsonString();
    }
}
