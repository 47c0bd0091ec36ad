using System.Text;
using static Evenhand.Formats.Tests.Reading.Cases;
using static Evenhand.Formats.Tests.Reading.Input;

namespace Evenhand.Formats.Tests.Reading;

/// <summary>Columns that are neither values nor constraints, and side tables as people head them.</summary>
public class AttributeTests
{
    private const string Grid = "Name,desk,lamp,rug\nAnn,7,2,1\nRaj,3,1,6";

    [Theory]
    [InlineData("Name,Class,Semester,a,b\nAnn,7,2,1,5\nRaj,8,4,3,1", "Class=7|8 Semester=2|4; ")]
    [InlineData("Item,Appraised,Hours,Ann\ndesk,$400,2,7\nrug,$90,,1", "; Appraised=$400|$90 Hours=2|")]
    [InlineData("Name,Senior?,Thesis,a,b,c\nAnn,yes,Yes,4,1,2\nRaj,no,No,3,1,5", "Senior?=yes|no Thesis=Yes|No; ")]
    [InlineData("Name,Team,First choice,Second choice\nAnn,red,a,b\nRaj,blue,b,a", "Team=red|blue; ")]
    [InlineData("Person,Lab,Item,Floor,Value,Seen\nAnn,x1,a,3,5,p\nAnn,x1,b,4,1,q\nRaj,y1,a,3,2,q", "Lab=x1|y1; Floor=3|4")]
    [InlineData("Timestamp,Name,Coder,Q [a]\n1/2/2026 9:00:00,Ann,yes,3", "Coder=yes; ")]
    public void AColumnUnlikeTheOthersIsKeptAsItWasWritten(string text, string expected) =>
        Assert.Equal(expected, Attributes(Read(text).Instance));

    [Fact]
    public void ARunningNumberIsNoItemUnderAnyHeading()
    {
        string text = "Name,Seq,a,b\n" + string.Concat(Enumerable.Range(1, 8).Select(row => $"P{(char)('a' + row)},{row},9,{row % 3}\n"));

        Assert.Equal("Seq=1|2|3|4|5|6|7|8; ", Attributes(Read(text).Instance));
        Assert.Equal(["Seq", "a", "b"], Read(text, new() { Keep = ["Seq"] }).Instance.Items);
    }

    [Fact]
    public void TheTraitsBesideRowsOfPicksAreEachPersons() =>
        Assert.StartsWith("SEX=M|F|F|M SUBJECT_1=Botany|", Attributes(Case("rows-of-picks-with-traits.csv").Instance));

    [Fact]
    public void AnyColumnCanBeMadeOne() =>
        Assert.Equal("lamp=2|1; ", Attributes(Read(Grid, new() { Roles = [new("lamp", LineRole.Attribute)] }).Instance));

    [Fact]
    public void AttributesFollowTheirOwnersThroughEveryReshaping()
    {
        SideTable[] sides = [Side("Person,Town\nAnn,Oslo\nRaj,Pune"), Side("Item,Room,Times\ndesk,hall,1\nlamp,den,2\nrug,,1")];
        Instance instance = Read(Grid, new() { SideTables = sides, Without = ["Ann", "desk"], Pins = [("Raj", "rug")] }).Instance;

        Assert.Equal("Town=Pune; Room=den|den|", Attributes(instance));
        Assert.Equal("; Room=den|den|", Attributes(instance.ToBuilder().SetAgentAttribute(0, "Town", "").Build()));
        Assert.Equal("Town=Oslo|Pune; ", Attributes(Read(Grid + "0", new() { SideTables = sides[..1], Normalize = true }).Instance));
    }

    [Theory]
    [InlineData(false, "\"format\": 3")]
    [InlineData(true, "Format,Evenhand grid version 3")]
    public void AttributesAreSavedAndOpenedInVersionThree(bool asCsv, string mark)
    {
        Instance instance = new InstanceBuilder(["Ann", "Attribute (x)"], ["Attribute (y)", "rug"]).SetValue(0, 1, 4)
            .SetAgentAttribute(0, "Max items", "=1+1").SetAgentAttribute(0, "Mail (work)", "a@example.org")
                .SetAgentAttribute(1, "Max items", "-2")
            .SetItemAttribute(1, "Size, \"net\"", " 2  m").Build();
        using var saved = new MemoryStream();
        Action<Instance, Stream> write = asCsv ? InstanceWriter.WriteCsv : InstanceWriter.WriteJson;
        write(instance, saved);
        Instance opened = Read(saved.ToArray()).Instance;

        Assert.Contains(mark, Encoding.UTF8.GetString(saved.ToArray()));
        Assert.Equal((Values(instance), Attributes(instance)), (Values(opened), Attributes(opened)));
    }

    [Fact]
    public void JsonMayGiveAnAttributeAsANumber() => Assert.Equal(
        "Age=41; ", Attributes(Read("""{"valuations": {"Ann": {"a": 1}}, "agent_attributes": {"Ann": {"Age": 41}}}""").Instance));

    [Theory]
    [InlineData("Item", "c_max", LineRole.Copies)]
    [InlineData("Item", "c_min", LineRole.MinCopies)]
    [InlineData("Item", "# Students", LineRole.Copies)]
    [InlineData("Item", "Max students per topic", LineRole.Copies)]
    [InlineData("Item", "Most students", LineRole.Copies)]
    [InlineData("Item", "Team size", LineRole.Copies)]
    [InlineData("Item", "Least places", LineRole.MinCopies)]
    [InlineData("Item", "Fewest students", LineRole.MinCopies)]
    [InlineData("Item", "May stay closed", LineRole.Optional)]
    [InlineData("Item", "Room number", LineRole.Attribute)]
    [InlineData("Item", "Min age", LineRole.Attribute)]
    [InlineData("Person", "Most shifts", LineRole.MaxItems)]
    [InlineData("Person", "Fewest papers", LineRole.MinItems)]
    [InlineData("Person", "Max hours", LineRole.Attribute)]
    [InlineData("Person", "Max shifts per week", LineRole.Attribute)]
    public void ASideTablesHeadingIsReadByItsParts(string owner, string heading, LineRole role) => Assert.Equal(
        $"{owner} {role}",
            Read(Grid, new() { SideTables = [Side($"{owner},{heading}\n{(owner == "Item" ? "desk" : "Ann")},1")] }).Roles(1));

    [Fact]
    public void APlainMisspellingStaysAnError() =>
        Assert.Contains("did you mean 'max items'?", Fault(Grid, new() { SideTables = [Side("Person,Max itmes\nAnn,1")] }).Cause);

    [Fact]
    public void SharesMayBePercentages() => Assert.StartsWith(
        "0..*60 0..*40;", Input.Constraints(Read(Grid, new() { SideTables = [Side("Heir,Share\nAnn,60%\nRaj,40 %")] }).Instance));

    [Fact]
    public void AnAttributeThatNamesItemsIsDoubted()
    {
        ReadOptions options = new() { SideTables = [Side("Person,Blocked\nAnn,desk; rug")] };
        Remedy first = Assert.Single(Read(Grid, options).Facts.Doubts).Remedies[0];

        Assert.Contains("Ann: x 2 x;", Read(Grid, first.ApplyTo(options)).Values());
    }
}
