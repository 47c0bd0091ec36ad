using static Evenhand.Formats.Tests.Reading.Input;

namespace Evenhand.Formats.Tests.Reading;

public class RoleTests
{
    private const string Grid = "Name,desk,lamp,rug\nAnn,7,2,1\nRaj,3,1,6";
    private const string Bids = "member #,member name,submission #,bid\n7,Ann Lee,1,yes\n9,Raj Roy,2,maybe";

    [Fact]
    public void EveryColumnAndEveryRowThatIsNoDataHasARole()
    {
        ReadResult result =
            Read("Our flat,,,,,,\nID,Name,E-mail,desk,lamp,Max items,Notes\n4,Ann,a@example.org,$7,$2,1,hi\n,Copies,,2,1,,\n,Total,,7,2,,");

        Assert.Equal("Id Person Email Value Value MaxItems Skip", result.Roles());
        Assert.Equal(
            "1 Skip, 2 Heading, 4 Copies, 5 Skip",
            string.Join(", ", result.Tables[0].Rows.Select(row => $"{row.Index + 1} {row.Role}")));
        Assert.Equal(("4", "a@example.org", "$"), (result.Facts.IdOf(0), result.Facts.EmailOf(0), result.Facts.Currency));
    }

    [Theory]
    [InlineData("Name,a,b,c\nAnn,7,2,1", "b=skip", "a|c; Ann: 7 1")]
    [InlineData("Name,3,2,x\nAnn,7,2,1", "2=skip", "2|x; Ann: 2 1")]
    [InlineData("Name,a,Total\nAnn,7,2", "3=value", "a|Total; Ann: 7 2")]
    [InlineData("Name,a,b\nAnn,1,2", "2-3=rank", "a|b; Ann: 2 1")]
    [InlineData("Name,a\nAnn,7\nMedian,7", "median=skip", "a; Ann: 7")]
    [InlineData("Ann,4,2\nRaj,2,9", "2-3=choice", "2|4|9; Ann: 1 2 0; Raj: 2 0 1")]
    [InlineData("Name,Wants\nAnn,\"4,2\"", "Wants=ranking", "2|4; Ann: 1 2")]
    [InlineData("x,y,z\ndesk,Ann,7", "x=item;y=person;z=value", "desk; Ann: 7")]
    [InlineData("Kin,A,B,C,D\nAnn,desk,7,rug,1", "A=choice;C=choice;B=value;D=value", "desk|rug; Ann: 7 1")]
    [InlineData("Person,Item,Value,COI\nAnn,a,1,\nAnn,b,1,x", "COI=conflict-mark", "a|b; Ann: 1 x")]
    [InlineData("x,y,a\nAnn,Lee,7", "1-2=person", "a; Ann Lee: 7")]
    public void AnyColumnCanBeGivenAnotherRole(string text, string roles, string expected) =>
        Assert.Equal(expected, Read(text, With(roles)).Values());

    [Theory]
    [InlineData("Name,Willing to take\nAnn,2\nRaj,1", "Willing to take=max-items", "0..2*1 0..1*1; 1 1 1")]
    [InlineData("Ann,2\nRaj,1", "side:2=min-items", "2..*1 1..*1; 1 1 1")]
    [InlineData("Stock,Thing\n3,lamp", "side:1=copies", "0..*1 0..*1; 1 3 1")]
    public void SoCanAColumnOfASideTable(string side, string roles, string expected) =>
        Assert.StartsWith(expected, Input.Constraints(Read(Grid, With(roles) with { SideTables = [Side(side)] }).Instance));

    [Theory]
    [InlineData("sofa=skip", "no-such-line")]
    [InlineData("9=skip", "no-such-column")]
    [InlineData("desk=copies", "role-does-not-fit")]
    [InlineData("desk=skip;2=value", "two-roles")]
    public void ARoleThatCannotApplyIsRefused(string roles, string kind) => Assert.Equal(kind, Fault(Grid, With(roles)).Fault.Kind);

    [Fact]
    public void AMisspeltRoleIsNamed() =>
        Assert.Contains("did you mean 'max-items'?", Assert.Throws<FormatException>(() => RoleAssignment.Parse("a=max-item")).Message);

    [Theory]
    [InlineData("a,Ann,7\nb,Ann,2", 1, "a|b; Ann: 7 2")]
    [InlineData("Name,Choice 1,Choice 2\nAnn,5,5\nRaj,3,3", 1, "Choice 1|Choice 2; Ann: 5 5; Raj: 3 3")]
    [InlineData("Name,Sports,Meals\nAnn,a;b,x;y\nRaj,b;a,y;x", 0, "a|b; Ann: 2 1; Raj: 1 2")]
    public void ATieIsAQuestionWhoseAnswersSettleIt(string text, int answer, string expected)
    {
        ReadMessage question = Fault(text).Fault;

        Assert.Equal(("unsure-of-layout", 2), (question.Kind, question.Remedies.Count));
        Assert.Equal(expected, Follow(text, question, answer).Values());
    }

    [Theory]
    [InlineData("Name,Morning,Noon\nAnn,Pottery,Chess\nRaj,Chess,Rowing", "Pottery|Chess|Rowing; Ann: 2 1 0; Raj: 0 2 1")]
    [InlineData("Name,a,,b\nAnn,7,5,2\nRaj,3,5,1", "a|b; Ann: 7 2; Raj: 3 1")]
    [InlineData("Person,desk,Copies\nAnn,7,2", "Ann; desk: 7")]
    public void TheFirstAdviceOfAnErrorLeadsToTheRightReading(string text, string expected)
    {
        InputException error = Fault(text);

        Assert.DoesNotContain("quotes", error.Cause);
        Assert.Equal(expected, Follow(text, error.Fault).Values());
    }

    [Theory]
    [InlineData("Name,Stream,P1,P2,P3\nAnn,1,1,2,2\nRaj,2,2,1,1", "Stream")]
    [InlineData("Name,a,b,c,Born\nAnn,1,5,5,1990\nRaj,2,1,1,2001\nMei,4,4,1,1987", "Born")]
    [InlineData("Name,Wants,a,b,c\nAnn,3,1,0,1\nRaj,2,0,1,1\nMei,2,1,1,0", "Wants")]
    [InlineData("Level,Name,a,b\n1,Ann,7,2\n1,Raj,3,1", "Level")]
    [InlineData("Name,Level,a,b\nAnn,1,yes,no\nRaj,2,maybe,yes", "Level")]
    public void AColumnUnlikeItsNeighboursIsDoubtedUntilItIsKept(string text, string column)
    {
        ReadMessage doubt = Assert.Single(Read(text).Facts.Doubts);

        Assert.Equal([column], doubt.Subjects);
        Assert.DoesNotContain(column, Follow(text, doubt).Instance.Items);
        Assert.Empty(Follow(text, doubt, doubt.Remedies.Count - 1).Facts.Doubts);
    }

    [Theory]
    [InlineData("Name,House,Car,Piano\nAnn,420000,14000,9000\nRaj,390000,16000,3000\nMei,450000,12000,5000")]
    [InlineData("Name,House,Car,Piano\nAnn,90,6,4\nRaj,88,10,2\nMei,95,3,2")]
    public void AHouseAmongChairsIsNotDoubted(string text) => Assert.Empty(Read(text).Facts.Doubts);

    [Fact]
    public void HeadingsOfSectionsAreDoubted()
    {
        const string Courses = "Course Code,Course Name,Ann,Raj\nCore,,,\nC1,Logic,1,2\n\nElectives,,,\nC2,Art,3,0";

        Assert.Equal("C1|C2; Ann: 1 3; Raj: 2 0", Follow(Courses, Assert.Single(Read(Courses).Facts.Doubts)).Values());
    }

    [Fact]
    public void ASecondRowOfHeadingsMayRepeatTheCorner() =>
        Assert.Equal("Mon am|Mon pm|Tue am; Ann: 1 5 2", Read("Name,Mon,,Tue\nName,am,pm,am\nAnn,1,5,2").Values());

    [Fact]
    public void QualtricsSpellsOutItsQuestionsInASecondRow() => Assert.Equal(
        "Attic|Garden; Ann: 2 1; Raj: 1 2",
        Read("""
            StartDate,Status,Progress,ResponseId,RecipientEmail,Q1,Q2_1,Q2_2
            Start Date,Response Type,Progress,Response ID,Recipient Email,What is your name?,Rank the rooms - Attic,Rank the rooms - Garden
            "{""ImportId"":""startDate""}","{""ImportId"":""status""}",{},{},{},{},{},{}
            2026-03-02 09:00:01,0,100,R_1,,Ann,1,2
            2026-03-02 09:10:01,0,100,R_2,,Raj,2,1
            """).Values());

    [Fact]
    public void ASideTableAddsThePapersAndReviewersThatAnExportOmits()
    {
        SideTable[] sides = [Side("Paper,Title\n1,Kites\n3,Boats"), Side("Reviewer,Email,Max items\nMei Li,m@example.org,1\n9,,2")];
        ReadResult result = Read(Bids, new() { SideTables = sides });

        Assert.Equal("1|2|3; Ann Lee: 2 0 0; Raj Roy: 0 1 0; Mei Li: 0 0 0", result.Values());
        Assert.StartsWith("0..*1 0..2*1 0..1*1", Input.Constraints(result.Instance));
        Assert.Equal(("9", "m@example.org"), (result.Facts.IdOf(1), result.Facts.EmailOf(2)));
        Assert.Contains(Read(Bids).Messages, note => note.Kind == "export-may-omit");
    }

    [Fact]
    public void ASlipInASideTableAddsNobody() =>
        Assert.Contains("did you mean 'Ann Lee'?", Fault(Bids, new() { SideTables = [Side("Reviewer,Max items\nAnn Le,1")] }).Cause);

    [Fact]
    public void TheMatchersMinusOneIsAConflict() => Assert.Equal(
        "p|q; ~Ann1: x 2; ~Raj1: 3 0",
        Read("p,~Ann1,1\nq,~Ann1,2\np,~Raj1,3", new() { SideTables = [Side("p,~Ann1,-1\np,~Raj1,0")] }).Values());

    [Theory]
    [InlineData(",2026-06-06,2026-06-07,2026-06-08\nAna,no,5,3\nBen,1,,2", null, "Ana: x 5 3; Ben: 1 0 2")]
    [InlineData("Name,Sat 9:00,Sat 13:00\nAna,No,Gladly", "Gladly=3", "Ana: x 3")]
    [InlineData("Name,Sat 9:00,Sat 13:00\nAna,0,1", "no=0", "Ana: 0 1")]
    [InlineData(",a,b,c,\nAna,Ya,Marteze,Ket,", null, "Ana: 2 1 x")]
    [InlineData(",a,b,c,\nAna,Òc,Se cal,Non,", null, "Ana: 2 1 x")]
    [InlineData(",a,b,c,\nAna,Si,En caso de ser necesario,No,", null, "Ana: 2 1 x")]
    [InlineData(",a,b,c,\nAna,Igen,Feltételes,Nem,", null, "Ana: 2 1 x")]
    [InlineData("Name,Slot,Answer\nAna,a,no\nAna,b,if need be", null, "Ana: x 1")]
    public void ANoInAPollIsNeverAssignedUnlessLevelsSaysSo(string text, string? levels, string expected) =>
        Assert.EndsWith(expected, Read(text, new() { Levels = levels }).Values());

    private static ReadOptions With(string roles) => new() { Roles = [.. roles.Split(';').Select(RoleAssignment.Parse)] };
}
