using static Evenhand.Formats.Tests.Reading.Input;

namespace Evenhand.Formats.Tests.Reading;

public class ConstraintInputTests
{
    private const string Grid = "Name,desk,lamp,rug\nAnn,7,2,1\nRaj,3,1,6";

    [Fact]
    public void FlagsSetAFigureForAll() => Assert.Equal(
        "1..2*1 1..2*1; 3[big<=1] 3 3[big<=1]; Partial",
        Input.Constraints(Read(Grid + "\nCategory,big,,Big",
            new() { Copies = 3, MinItems = 1, MaxItems = 2, CategoryLimit = 1, Handout = Handout.Partial }).Instance));

    [Theory]
    [InlineData(
        "Item,Ann,Raj,Copies,Conflicts with\ndesk,7,3,2,\"lamp, rug\"\nlamp,2,1,,\nrug,1,6,1,\nMax items,2,,,\nEntitlement,1,3/2,,")]
    [InlineData(",Ann,Raj,Quantity,Not with\ndesk,7,3,2,lamp; RUG\nlamp,2,1,,\nrug,1,6,1,\nMax,2,no limit,,\nEntitlement,1,1.5,,")]
    public void FiguresMayStandInAGridWithPeopleInColumns(string text)
    {
        ReadResult result = Read(text);

        Assert.Equal((Plain, "0..2*1 0..*3/2; 2!1!2 1!0 1!0; AsManyAsPossible"), (result.Values(), Input.Constraints(result.Instance)));
    }

    [Fact]
    public void FiguresMayStandBesideBids() => Assert.Equal(
        "0..2*1 0..1*1; 3 1; AsManyAsPossible",
        Input.Constraints(Read("agent,item,value,Max items,Copies\nAnn,a,1,2,3\nAnn,b,1,2,\nRaj,a,1,1,3").Instance));

    [Fact]
    public void SideTablesGiveBasicConstraints()
    {
        ReadResult result = Read(Grid, new()
        {
            SideTables =
            [
                Side("Name;Min;Max;Share;Town\nraj;1;2;0,5;Pune\nAnn;;;1;Oslo"),
                Side("Item,Seats,Category,Conflicts with\ndesk,2,big,lamp\nrug,,big,"),
                Side("Category,Limit\nBig,1"),
                Side("Person,Item\nAnn,rug"),
            ],
        });

        Assert.Equal("desk|lamp|rug; Ann: 7 2 x; Raj: 3 1 6", result.Values());
        Assert.Equal("0..*1 1..2*1/2; 2[big<=1]!1 1!0 1[big<=1]; AsManyAsPossible", Input.Constraints(result.Instance));
        result.AssertNote("side: Kept the column 'Town' as an attribute");
    }

    [Fact]
    public void AFlagCoversThoseWithoutAFigureOfTheirOwn()
    {
        ReadResult result = Read(Grid + "\nCopies,1,,2", new() { Copies = 3 });

        Assert.Contains("; 1 3 2;", Input.Constraints(result.Instance));
        result.AssertNote("--copies 3 does not apply to the 2 items");
    }

    [Fact]
    public void AFlagReplacesAFigureGivenToAllAlike()
    {
        ReadResult result = Read(Grid + "\nCopies,2,2,2", new() { Copies = 3 });

        Assert.Contains("; 3 3 3;", Input.Constraints(result.Instance));
        result.AssertNote("replaces the file's 2");
    }

    [Theory]
    [InlineData("Name,Max items\nAnne,2", "side, row 2, column 1 (A): there is no person named 'Anne'; did you mean 'Ann'?")]
    [InlineData("Name,Max itmes\nAnn,2", "did you mean 'max items'?")]
    [InlineData("Name,Max items\nAnn,two", "whole number")]
    [InlineData("Name,Max items\nAnn,2\nAnn,3", "both '2' and '3'")]
    [InlineData("Person,Copies\nAnn,2", "not a figure for people")]
    [InlineData("Name,Entitlement\nAnn,0", "above 0")]
    [InlineData("Name,Conflicts\nAnn,desk; sofa", "no item named 'sofa'")]
    [InlineData("Ann,2\nRaj,3", "no heading names a constraint")]
    [InlineData("", "empty")]
    public void ABadSideTableIsRefused(string side, string message) =>
        Assert.Contains(message, Fault(Grid, new() { SideTables = [Side(side)] }).Message);

    [Fact]
    public void ABadFlagIsRefused()
    {
        Assert.Contains("negative", Fault(Grid, new() { Copies = -1 }).Cause);
        Assert.Contains("needs categories", Fault(Grid, new() { CategoryLimit = 1 }).Cause);
    }
}
