using static Evenhand.Formats.Tests.Reading.Input;

namespace Evenhand.Formats.Tests.Reading;

public class BidTests
{
    [Theory]
    [InlineData("agent,item,value\nAnn,desk,7\nRaj,lamp,1", "desk|lamp; Ann: 7 0; Raj: 0 1")]
    [InlineData("Points;Item;Who\n7,5;desk;Ann\n1;Desk ;Raj\n2;lamp;ANN", "desk|lamp; Ann: 15/2 2; Raj: 1 0")]
    [InlineData("Bidder,Submission,Bid\na,10,yes\nb,9,maybe", "9|10; a: 0 2; b: 1 0")]
    [InlineData("Student,Course,Liking\nAnn,art,7\nAnn,maths,2", "art|maths; Ann: 7 2")]
    [InlineData("Student,Course\nAnn,art\nRaj,maths", "art|maths; Ann: 2 0; Raj: 0 2")]
    [InlineData("agent,item,value\nAnn,desk,7\nRaj,,\n,rug,\nTotal,,7", "desk|rug; Ann: 7 0; Raj: 0 0")]
    [InlineData("agent,item,bid\nAnn,desk,conflict\nAnn,desk,yes\nAnn,rug,yes\nAnn,rug,yes", "desk|rug; Ann: x 2")]
    [InlineData("member #,member name,submission #,bid\n1,Li Wei,5,yes\n2,Li Wei,5,maybe", "5; Li Wei (1): 2; Li Wei (2): 1")]
    [InlineData(
        "paper,title,first,last,email,preference,topic_score\n1,T,Ann,Lee,a@example.org,-3,4\n1,T,,,b@example.org,5,-2",
        "1; Ann Lee: -3; b@example.org: 5")]
    [InlineData("Name,Date,Shift,Answer\nAnn,Mon,am,yes\nAnn,Mon,pm,maybe\nAnn,Tue,am,no", "Mon am|Mon pm|Tue am; Ann: 2 1 x")]
    [InlineData("Reviewer,Paper,Topic,Date,Bid\nAnn,1,logic,3 May,yes\nRaj,1,logic,4 May,maybe", "1; Ann: 2; Raj: 1")]
    [InlineData("member #,member name,submission #,bid\n-,,-,\n1,Li,5,yes\n1,,6,maybe", "5|6; Li: 2 1")]
    public void RowsOfBidsReadByTheirHeadings(string text, string expected) => Assert.Equal(expected, Read(text).Values());

    [Theory]
    [InlineData("agent,item,value\nAnn,desk,7\nAnn,desk,3", 3, "at 3 here and at 7 in row 2")]
    [InlineData("agent,item,value\nAnn,desk,7\n,lamp,3", 3, "no person")]
    [InlineData("agent,item,value\nAnn,desk,7,5", 2, "needs quotes")]
    [InlineData("agent,item,a,b\nAnn,desk,7,1\nAnn,rug,3,1", 1, "--value-column")]
    [InlineData("Kin,Stuff,Liking\nAnn,desk,7\nAnn,rug,3", 3, "--agent-column")]
    [InlineData("Name,Date,Item,Value\nAnn,3 May,desk,7\nRaj,3 May,rug,3", 1, "'Date' or 'Item'. With --item-column")]
    public void DoubtfulRowsAreRefused(string text, int row, string cause)
    {
        InputException fault = Fault(text);

        Assert.Contains(cause, fault.Cause);
        Assert.Equal(row, fault.Row);
    }

    [Fact]
    public void TwoNamesUnderOneAddressAreNotMerged()
    {
        const string Family = "Name,Email,Item,Value\nAnn,us@example.org,desk,7\nRaj,us@example.org,rug,3";

        Assert.Contains(
            "is 'Raj' here and 'Ann' in row 2; if they are one person, spell the name one way. With --ignore Email", Fault(Family).Cause);
        Assert.Equal("desk|rug; Ann: 7 0; Raj: 0 3", Read(Family, new() { Ignore = ["Email"] }).Values());
    }

    [Theory]
    [InlineData("Student,Course,Year\nAnn,art,2\nAnn,maths,2", "Took the column 'Year' for the values")]
    [InlineData("Student,Course,Preference\nAnn,a,1\nRaj,b,1\nAnn,b,3\nAnn,c,2", "With --ranks")]
    [InlineData("Student,Course,Points\nZoë,art,5\nZoe,maths,7", "'Zoë' and 'Zoe' as two people")]
    [InlineData("Student,Course,Points\nAnn,art,\nAnn,maths,7", "1 empty cell as 0")]
    public void WhatIsAssumedIsSaid(string text, string note) => Read(text).AssertNote(note);

    [Fact]
    public void ARankThatIsMadeAConflictIsNoPartOfTheScale() => Assert.Equal(
        "game|robot; Ann: 1 x",
        Read("Student,Project,Rank\nAnn,game,1\nAnn,robot,9", new() { Levels = "9=conflict" }).Values());

    [Fact]
    public void FlagsChooseTheColumns()
    {
        const string Expected = "desk|rug; Ann: 7 3";

        Assert.Equal(
            Expected,
            Read("Stuff,Kin,Liking\ndesk,Ann,7\nrug,Ann,3", new() { AgentColumn = "Kin", ItemColumn = "stuff" }).Values());
        Assert.Equal(Expected, Read("Ann,desk,7\nAnn,rug,3", new() { AgentColumn = "1", ItemColumn = "2", ValueColumn = "3" }).Values());
        Assert.Equal(Expected, Read("agent,item,a,b\nAnn,desk,1,7\nAnn,rug,1,3", new() { ValueColumn = "b" }).Values());
    }

    [Fact]
    public void PairsWithoutARowFollowBlank() =>
        Assert.Equal(
            "desk|lamp; Ann: 7 x; Raj: x 1",
            Read("agent,item,value\nAnn,desk,7\nRaj,lamp,1", new() { Levels = "blank=conflict" }).Values());

    [Fact]
    public void AGapInThePapersIsReported() => Read("Reviewer,Paper,Bid\nAnn,1,yes\nAnn,2,yes\nAnn,4,yes").AssertNote("nobody bid on");

    [Fact]
    public void ATotalRowIsNoBidder()
    {
        ReadResult result = Read("Reviewer,Paper,Bid\nAnn,1,4\nRaj,2,5\nTotal,3,9");

        Assert.Equal("1|2; Ann: 4 0; Raj: 0 5", result.Values());
        result.AssertNote("Skipped row 4");
    }
}
