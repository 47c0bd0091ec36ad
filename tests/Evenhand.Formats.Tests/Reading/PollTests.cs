using static Evenhand.Formats.Tests.Reading.Input;

namespace Evenhand.Formats.Tests.Reading;

public class PollTests
{
    [Theory]
    [InlineData("Timestamp,Name,Email Address,Rate [a],Rate [b],Anything else?\n1/2/2026 9:00:00,Ann,a@example.org,3,,hi", "a|b; Ann: 3 0")]
    [InlineData("Timestamp,Email Address, [a], [b [old]]\n1/2/2026 9:00:00,a@example.org,3,1", "a|b [old]; a@example.org: 3 1")]
    [InlineData("Timestamp, [a], [b]\n1/2/2026 9:00:00,3,1\n1/2/2026 9:00:00,3,1", "a|b; 1: 3 1; 2: 3 1")]
    [InlineData("Időbélyeg,What is your name?,Age,Q [a]\n2026.01.02 9:00:00,Ann,41,3", "a; Ann: 3")]
    [InlineData(
        "Timestamp,Name,Course,Mon [am],Tue [am]\n1/2/2026 9:00:00,Ann,art,Yes,No\n1/2/2026 9:05:00,Raj,art,,Maybe",
        "Mon am|Tue am; Ann: 2 x; Raj: x 1")]
    [InlineData("Timestamp,Name,desk,lamp\n1/2/2026 9:00:00,Ann,3,1", "desk|lamp; Ann: 3 1")]
    [InlineData("Name,chair [red],chair [blue],desk\nAnn,3,1,2", "chair [red]|chair [blue]|desk; Ann: 3 1 2")]
    [InlineData(",2026-06-06,2026-06-07\nAna,Yes,No\nBen,Unknown,Yes", "2026-06-06|2026-06-07; Ana: 2 x; Ben: x 2")]
    [InlineData(",Mon,Tue\nAna,OK,\nCount,1:0:0,0:0:1\nComments,,\nAna,See you there,", "Mon|Tue; Ana: 2 x")]
    [InlineData(
        ",Mai 2026,,Juni 2026\n,Sa 30,,Mo 1\n,früh,spät,\nAna,OK,,OK\nAnzahl,1,0,1",
        "Mai 2026 Sa 30 früh|Mai 2026 Sa 30 spät|Juni 2026 Mo 1; Ana: 2 x 2")]
    [InlineData("Name,Mon,Tue\nAna,yes,no", "Mon|Tue; Ana: 2 x")]
    [InlineData("Name,desk,lamp\nAna,yes,no", "desk|lamp; Ana: 2 0")]
    [InlineData("Timestamp,Team name,Your name,Q [a]\n1/2/2026 9:00:00,Red,Ann,3\n1/2/2026 9:05:00,Red,Raj,1", "a; Ann: 3; Raj: 1")]
    [InlineData("ID,Start time,Email,Name,a\n1,1/2/26 9:00:00,anonymous,,3\n2,1/2/26 9:05:00,anonymous,,1", "a; 1: 3; 2: 1")]
    [InlineData(
        "ID,Start time,Email,Name,Your name,a\n1,1/2/26 9:00:00,anonymous,,Ann,3\n2,1/2/26 9:05:00,anonymous,,Raj,1",
        "a; Ann: 3; Raj: 1")]
    [InlineData(
        ",,,,Our poll\n,,,,its link\n\n,,,June,\n,Sun,,Sat,\npm,am,pm,am,\nOK,,(OK),OK,Ana\n,OK,OK,,Ben",
        "June Sun pm|June Sun am|June Sat pm|June Sat am; Ana: 2 x 1 2; Ben: x 2 2 x")]
    public void FormsAndPollsReadAsExported(string text, string expected) => Assert.Equal(expected, Read(text).Values());

    [Fact]
    public void OfTwoAnswersTheLastCountsAndBothAreReported()
    {
        ReadResult result = InstanceReader.ReadFile(ExamplePath("layouts/form.csv"), new() { Levels = "Love it=2,Fine=1,Not for me=0" });

        Assert.Equal("Tent|Kayak|Stove; Raj: 1 1 2; Ann: 1 2 0", result.Values());
        result.AssertNote("'Ann' (rows 2 and 4) answered more than once");
    }

    [Fact]
    public void NamesakesWithDifferentAddressesAreTwoPeople() => Assert.Equal(
        "a; Ann (a@example.org): 3; Ann (b@example.org): 1",
        Read("Timestamp,Email Address,Name,Q [a]\n1/2/2026 9:00:00,a@example.org,Ann,3\n1/2/2026 9:10:00,b@example.org,Ann,1").Values());

    [Fact]
    public void AFamilyMayShareAnAddress()
    {
        ReadResult result =
            Read("Timestamp,Email Address,Name,Q [a]\n1/2/2026 9:00:00,us@example.org,Ann,3\n1/2/2026 9:10:00,us@example.org,Raj,1");

        Assert.Equal("a; Ann: 3; Raj: 1", result.Values());
        result.AssertNote("'Ann' and 'Raj' share an address");
    }

    [Fact]
    public void AWholeQuestionCanBeIgnored() =>
        Assert.Equal(
            "a; 1: 3",
            Read("Timestamp,Rate [a],Heard of us [radio]\n1/2/2026 9:00:00,3,often", new() { Ignore = ["heard of us"] }).Values());
}
