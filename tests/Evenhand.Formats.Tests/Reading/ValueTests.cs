using static Evenhand.Formats.Tests.Reading.Input;

namespace Evenhand.Formats.Tests.Reading;

public class ValueTests
{
    [Theory]
    [InlineData("0.1;3/2;1 1/2;1.5E+03", "1/10 3/2 3/2 1500")]
    [InlineData("2,5;1.234,5;1.234;1,234", "5/2 2469/2 1234 617/500")]
    [InlineData("2.5;1,234.5;1,234;1.234", "5/2 2469/2 1234 617/500")]
    [InlineData("1,000,000;12,34,567;2,500;+4", "1000000 1234567 2500 4")]
    [InlineData("1 234,5;1\u00A0000;1'000;0,125", "2469/2 1000 1000 1/8")]
    [InlineData("$1,200;$ 800;40;$-", "1200 800 40 0")]
    [InlineData("1.200 €;€800;12,- €;0", "1200 800 12 0")]
    [InlineData("25%;12.5 %;0;60", "25 25/2 0 60")]
    [InlineData("10 pts;1 point;.5;-", "10 1 1/2 0")]
    [InlineData("999999999999999999;0;-0;0.0", "999999999999999999 0 0 0")]
    [InlineData("YES;Maybe.; no ;Conflict", "2 1 0 x")]
    [InlineData("oui;peut-être;Não;Sí", "2 1 0 2")]
    [InlineData("Ja;vielleicht;nein;может быть", "2 1 0 1")]
    [InlineData("✔️;✓;✗;?", "2 2 0 1")]
    [InlineData("x;;X;no", "2 0 2 0")]
    [InlineData("TRUE;FALSE;1;unavailable", "2 0 1 x")]
    [InlineData("300;no;conflict;", "300 0 x 0")]
    [InlineData("OK;(OK);;no", "2 1 x x")]
    public void CellsReadExactly(string cells, string expected) => Assert.Equal($"a|b|c|d; Ann: {expected}", Read(Row(cells)).Values());

    [Theory]
    [InlineData("1.200;800;5;0", "is 1.2 with a decimal point, and 1200 with a decimal comma. With --decimal-mark point")]
    [InlineData("1,200;2.5;2,5;0", "--decimal-mark")]
    [InlineData("$5;€5;1;1", "one unit")]
    [InlineData("25%;0.3;1;1", "among percentages")]
    [InlineData("1,2,3;1;1;1", "not a number")]
    [InlineData("1 2;1;1;1", "not a number")]
    [InlineData("3.5.2026;1;1;1", "not a number")]
    [InlineData("5k;1;1;1", "not a number")]
    [InlineData("1e999;1;1;1", "not a number")]
    [InlineData("✓;x;✓;", "'x' (1 time)")]
    [InlineData("yes;ok;no;no", "'ok' (1 time)")]
    public void ACellThatCouldMeanTwoThingsIsRefused(string cells, string cause) => Assert.Contains(cause, Fault(Row(cells)).Cause);

    [Fact]
    public void TheDecimalMarkFlagSettlesDoubt()
    {
        Assert.EndsWith("6/5 800 5 0", Read(Row("1.200;800;5;0"), new() { DecimalMark = DecimalMark.Point }).Values());
        Assert.EndsWith("1200 800 5 0", Read(Row("1.200;800;5;0"), new() { DecimalMark = DecimalMark.Comma }).Values());
    }

    [Fact]
    public void CommasBetweenCellsSuggestDecimalPointsUnlessTheyLookLikeThousands()
    {
        ReadResult result = Read("Name,a,b\nAnn,1.125,2");

        Assert.Equal("a|b; Ann: 9/8 2", result.Values());
        result.AssertNote("--decimal-mark comma");
        Assert.Contains("--decimal-mark", Fault("Name,a,b\nAnn,1.125,800").Cause);
    }

    [Theory]
    [InlineData("joy=5,MEH=1/2, despair = conflict", "JOY;Meh;DESPAIR;", "5 1/2 x 0")]
    [InlineData("yes=3", "yes;oui;maybe;no", "3 3 1 0")]
    [InlineData("no=conflict", "yes;nein;;no", "2 x 0 x")]
    [InlineData("blank=conflict", "1;;0;2", "1 x 0 2")]
    [InlineData("no=0", "OK;(OK);;no", "2 1 0 0")]
    [InlineData("Yes, please=4,no=0", "Yes, please;no;no;no", "4 0 0 0")]
    [InlineData("1=10,2=6,3=1", "2;1;3.0;0", "6 10 1 0")]
    [InlineData("-1=conflict", "-1;5;7;0", "x 5 7 0")]
    [InlineData("-1=conflict", "-1;yes;1;0", "x 2 1 0")]
    public void LevelsSayWhatWordsAreWorth(string levels, string cells, string expected) =>
        Assert.Equal($"a|b|c|d; Ann: {expected}", Read(Row(cells), new() { Levels = levels }).Values());

    [Theory]
    [InlineData("yes", "no worth")]
    [InlineData("yes=lots", "a number or 'conflict'")]
    [InlineData("yes=1,YES=2", "twice")]
    [InlineData("maybe=0,5,no=0", "with a point")]
    [InlineData("1=10", "'2' (1 time)")]
    public void BadLevelsAreRefused(string levels, string cause) =>
        Assert.Contains(cause, Fault(Row("1;2;1;1"), new() { Levels = levels }).Cause);

    [Fact]
    public void UnknownWordsAreListedWithTheirCounts()
    {
        InputException fault = Fault("Name,a,b,c\nAnn,MEH,JOY,joy\nRaj,JOY,Not for me,meh");

        Assert.Equal([new("JOY", 3), new("MEH", 2), new("Not for me", 1)], fault.UnknownWords);
        Assert.Contains("--levels \"JOY=N,MEH=N,Not for me=N\"", fault.Message);
    }

    [Fact]
    public void ALevelThatMatchesNothingIsReported() => Read(Row("yes;no;no;no"), new() { Levels = "yse=5" }).AssertNote("'yse'");

    [Fact]
    public void TooManyDigitsAreRefused() => Assert.Contains("1,000 digits", Fault(Row("1;1;1;" + new string('7', 1001))).Cause);

    private static string Row(string cells) => "Name;a;b;c;d\nAnn;" + cells;
}
