using static Evenhand.Formats.Tests.Reading.Input;

namespace Evenhand.Formats.Tests.Reading;

/// <summary>What is said back of a reading, and which others are offered.</summary>
public class OtherReadingTests
{
    [Theory]
    [InlineData("Name,First choice,Second choice\nIlka,Robots,Mural\nOsric,Mural,Choir", "As read, Ilka's first choice is Robots.")]
    [InlineData("Name,Mon 9:00,Tue 9:00\nIlka,yes,no\nOsric,no,yes", "As read, Ilka can do Mon 9:00, and Osric cannot do Mon 9:00.")]
    [InlineData("Name,desk,lamp\nAnn,70,20", "As read, Ann wants desk (70) more than lamp (20).")]
    [InlineData("Name,Bins,Mop\nAnn,-1,-5", "As read, Ann minds Mop (5) more than Bins (1).")]
    [InlineData("[[0, 0], [1, 4]]", "As read, person 2 wants item 2 (4) more than item 1 (1).")]
    [InlineData("Name,a,b\nAnn,3,1", "As read, Ann wants a (3) more than b (1). With --ranks, Ann's first choice is b.")]
    [InlineData("Rate them (5 = best),a,b\nAnn,3,1", "As read, Ann wants a (3) more than b (1).")]
    [InlineData("Name,Mon,Tue\nAnn,x,", "As read, Ann can do Mon, and Ann cannot do Tue. With --ticks busy, Ann can do Tue.")]
    public void AReadingIsSaidBackInTheFilesOwnWords(string text, string expected) => Assert.Equal(expected, Read(text).ReadBack.Text);

    [Theory]
    [InlineData("Furniture,Ann,Raj\ndesk,7,3\nlamp,2,1\nrug,1,6")]
    [InlineData("Ann,Raj\n1,0\n1,1\n0,1")]
    public void AGridWhoseCornerSaysNothingMayLieTheOtherWay(string text) =>
        Assert.Equal(["Ann", "Raj"], Follow(text, Read(text).ReadBack).Instance.Agents);

    [Theory]
    [InlineData("Kid,Then,Or\nAnn,Clay,Kites\nRaj,Kites,Choir", "--role 2-3=choice --header")]
    [InlineData("Kin,Gift,Marks\nAnn,desk,7\nAnn,rug,2\nRaj,desk,3\nRaj,rug,5", "--agent-column 1 --item-column 2 --value-column 3")]
    [InlineData("Date,Bar,Door\n2026-06-01,Ann;Raj,Mei\n2026-06-02,Mei,Mei;Ann", "--role 2-3=people")]
    [InlineData("Paper,Pen\n5,3\n5,1", "--row-names")]
    public void AFaultOffersReadingsThatBuild(string text, string first)
    {
        ReadMessage fault = Fault(text).Fault;

        Assert.Equal(first, fault.Offered()[0]);
        Assert.All(fault.Remedies.Where(remedy => remedy.Outcome is not null), remedy => Assert.Contains(
            $"it has {Read(text, remedy.ApplyTo(new())).Instance.Agents.Count} pe", remedy.Outcome));
    }

    [Theory]
    [InlineData("Name,desk,lamp\nAnn,7,2\nRaj,3,lots")]
    [InlineData("Name,desk,lamp\nAnn,7,2\nRaj,1,5\nAnn,3,1")]
    [InlineData("Name,a,b\nAnn,Love,Love\nRaj,Meh,Love\nMei,Meh,Meh")]
    public void ASlipGetsNoOtherReading(string text) => Assert.Empty(Fault(text).Fault.Offered());

    [Fact]
    public void AReadingThatFailsIsNotOffered() =>
        Assert.Equal(["--keep Copies"], Fault("Person,desk,Copies\nAnn,7,2.5").Fault.Offered());

    [Fact]
    public void AQuestionWithoutAnAnswerShowsTheFaultBehindIt() =>
        Assert.Contains("row 4, column 2 (B): the cell holds", Fault("Seat,desk,lamp\n1,7,2\n2,3,1\n3,#REF!,5").Cause);

    [Fact]
    public void RanksAreLookedForAgainOnceAColumnIsLeftOut() => Assert.Equal(
        ["--ignore Budget", "--ignore Budget --ranks", "--keep Budget"],
        Assert.Single(Read("Name,Budget,a,b,c\nAnn,40,1,2,3\nRaj,70,3,1,2").Facts.Doubts).Offered());

    [Theory]
    [InlineData(100, "With --ranks")]
    [InlineData(30_000, "Try --ranks or --no-ranks.")]
    public void OnlyATableOfModerateSizeIsReadAgain(int people, string expected)
    {
        string text = "Name,a,b,c\n" + string.Concat(Enumerable.Range(0, people).Select(person => $"P{person},2,3,1\n"));

        Assert.Contains(expected, Assert.Single(Read(text).Facts.Doubts).Text);
    }
}
