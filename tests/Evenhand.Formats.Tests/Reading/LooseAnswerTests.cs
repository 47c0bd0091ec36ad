using static Evenhand.Formats.Tests.Reading.Input;

namespace Evenhand.Formats.Tests.Reading;

/// <summary>Answers as people really give them: twice, in their own words, or with a legend.</summary>
public class LooseAnswerTests
{
    private const string Form = "Timestamp,Email Address,Name,Student number,First choice,Second choice\n";

    [Theory]
    [InlineData("Which shifts don't work for you?")]
    [InlineData("Tick the shifts when you have other commitments")]
    public void AQuestionMayAskWhenPeopleAreBusy(string question) =>
        Assert.Equal("Mon|Tue; Ann: x 2; Raj: 2 x", Read($"{question}\nName,Mon,Tue\nAnn,x,\nRaj,,x").Values());

    [Fact]
    public void ALegendSaysWhatATickMeans() =>
        Assert.Equal("Mon|Tue; Ann: x 2; Raj: 2 x", Read("Name,Mon,Tue\nAnn,x,\nRaj,,x\n\nx = busy").Values());

    [Fact]
    public void TheLaterAnswerCountsWhereverItStands() => Assert.Equal(
        "Chess|Film; Ann: 2 1",
        Read($"{Form}2026/10/01 8:00:00,a@example.org,Ann,1,Chess,Film\n2026/09/01 8:00:00,a@example.org,Ann,1,Film,Chess").Values());

    [Fact]
    public void OneIdUnderTwoAddressesIsADoubt() => Assert.Contains(
        Read($"{Form}2026/09/01 8:00:00,a@example.org,Ann,1,Chess,Film\n2026/10/01 8:00:00,b@example.org,Ann,1,Film,Chess").Facts.Doubts,
        doubt => doubt.Kind == "same-id-twice");

    [Fact]
    public void RemarksInATimetableAreADoubt() => Assert.Equal(
        ["Ann and Raj", "Raj (maybe)", "CLOSED"],
        Assert.Single(Read("Time,Monday,Tuesday\n9:00,\"Ann, Raj\",\"Mei, Raj (maybe)\"\n11:00,\"Mei, Ann and Raj\",CLOSED").Facts.Doubts)
            .Subjects);

    [Fact]
    public void NumberedItemsMayBeRefusedInASideTable() => Assert.Equal(
        "1|2|3; Ann: x 2 x; Raj: 3 2 1",
        Read("Name,1,2,3\nAnn,5,2,4\nRaj,3,2,1", new() { SideTables = [Side("Reviewer,Cannot review\nAnn,\"1, 3\"")] }).Values());

    [Fact]
    public void ASideTableOfUnknownFiguresIsADoubt() => Assert.Contains(
        Read("Name,a,b\nAnn,5,2\nRaj,3,2", new() { SideTables = [Side("Item,How many kids fit\na,2\nb,3")] }).Facts.Doubts,
        doubt => doubt.Kind == "figures-without-effect");
}
