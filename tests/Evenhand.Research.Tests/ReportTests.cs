using System.Globalization;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using Evenhand.Research.Reports;

namespace Evenhand.Research.Tests;

public class ReportTests
{
    [Fact]
    public void JsonHasTheWorstRowAtTheTopAndEveryRowBelow()
    {
        JsonObject json = JsonNode.Parse(Searches.Json(Searches.Run(new(2, 3, 5))))!.AsObject();

        Assert.Equal(
            [
                "format", "rule", "agents", "method", "status", "items", "price",
                "attained", "ratio_limit", "instance", "instance_price", "rows", "search",
            ],
            json.Select(member => member.Key));
        Assert.Equal(
            ["status", "items", "price", "attained", "ratio_limit", "instance", "instance_price", "upper_bound", "cpu_seconds"],
            json["rows"]![0]!.AsObject().Select(member => member.Key));
        Assert.Equal(
            ("exact", 4, "12/11", true),
            ((string)json["status"]!, (int)json["items"]!, (string)json["price"]!, (bool)json["attained"]!));
        Assert.Equal(["1", "12/11", "20/19"], json["rows"]!.AsArray().Select(row => (string)row!["price"]!));
        Assert.NotNull(json["instance"]!["valuations"]);
    }

    [Fact]
    public void AShardIsOnlyALowerBound()
    {
        JsonNode json = JsonNode.Parse(Searches.Json(Searches.Run(new(3, 6, 6) { Shard = new(1, 2) })))!;

        Assert.Equal("lower_bound", (string)json["status"]!);
        Assert.Null(json["rows"]![0]!["upper_bound"]);
    }

    [Fact]
    public void ASearchThatFoundNothingStillHasEveryForm()
    {
        var report = new WorstCaseReport(new(new(3, 6, 6), []));

        Assert.Null(JsonNode.Parse(Searches.Json(report.State))!["price"]);
        Assert.Contains("No instance was found.", ReportTable.ToText(report), StringComparison.Ordinal);
        Assert.Contains("No instance was found.", ReportPage.ToHtml(report), StringComparison.Ordinal);
    }

    [Fact]
    public void TheTableAndTheCsvSayWhenAPriceIsNotAttained()
    {
        WorstCaseReport report = Searches.Report("best-ef1", 4, 4, 5);
        string[] csv = ReportTable.ToCsv(report).Split('\n');

        Assert.Contains(
            "5 items: the price approaches 4/3 as a/b tends to infinity, and never reaches it",
            ReportTable.ToText(report),
            StringComparison.Ordinal);
        Assert.Equal("rule,agents,items,price,decimal,status,attained,ratio_limit,instance_price,instance", csv[0]);
        Assert.Equal("best-ef1,4,4,4/3,1.33333,exact,true,,4/3,1 1 1 1 / 1 1 1 1 / 2 2 0 0 / 0 0 2 2", csv[1]);
        Assert.StartsWith("best-ef1,4,5,4/3,1.33333,exact,false,infinity,", csv[2], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("m2rr", 2, "12/11: proved price of EF1")]
    [InlineData("rmm", 2, "12/11: proved price of EF1")]
    [InlineData("rmm", 3, "6/5: proved price of EF1; 1.256: published upper bound")]
    [InlineData("round-robin", 3, "6/5: proved price of EF1")]
    [InlineData("best-ef1", 3, "6/5: proved price of EF1")]
    [InlineData("best-ef1", 7, "21/13: proved price of EF1")]
    [InlineData("tickets", 5, "10/7: proved price of EF1")]
    public void ARuleIsHeldOnlyToTheBoundsPublishedForIt(string ruleId, int agents, string labels) =>
        Assert.Equal(labels, string.Join("; ", PublishedBound.For(Rule.Find(ruleId)!, agents).Select(bound => bound.Label)));

    [Fact]
    public void ThePlotPutsEachPriceWhereItBelongsAgainstThePublishedBounds()
    {
        XElement[] shapes = [.. XElement.Parse(ReportPlot.ToSvg(Searches.Report("rmm", 3, 3, 8))).Elements()];
        double[] bounds =
            [.. shapes.Where(shape => (string?)shape.Attribute("stroke-dasharray") == "6 4").Select(line => Number(line, "y1"))];
        Dictionary<string, double> points = shapes.Where(shape => shape.Name.LocalName == "circle" && shape.HasElements)
            .ToDictionary(point => point.Value, point => Number(point, "cy"));

        Assert.Equal((2, 6), (bounds.Length, points.Count));
        Assert.Equal(bounds[0], points["6 items: 6/5"]);
        Assert.Equal((1.2 - (7.0 / 6)) / (1.256 - 1.2), (points["5 items: 7/6"] - bounds[0]) / (bounds[0] - bounds[1]), tolerance: 0.02);

        static double Number(XElement shape, string name) => double.Parse(shape.Attribute(name)!.Value, CultureInfo.InvariantCulture);
    }
}
