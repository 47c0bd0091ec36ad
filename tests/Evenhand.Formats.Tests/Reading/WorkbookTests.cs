using static Evenhand.Formats.Tests.Reading.Input;

namespace Evenhand.Formats.Tests.Reading;

public class WorkbookTests
{
    private static readonly string Points = Xlsx.Sheet([["Name", "desk", "lamp", "rug"], ["Ann", 7, 2, 1], ["Raj", 3, "1", 6]]);

    [Fact]
    public void StoredNumbersAreNeverInDoubt()
    {
        byte[] book = Xlsx.Of(["Name", "a", "b", "c"], ["Ann", 1.125, 800, new Xlsx.Raw("><f>0.1+0.2</f><v>0.30000000000000004</v>")]);

        Assert.Equal("a|b|c; Ann: 9/8 800 3/10", Read(book, new() { DecimalMark = DecimalMark.Comma }).Values());
    }

    [Fact]
    public void PercentagesReadAsTheyShow() =>
        Assert.Equal("a|b; Ann: 7 93", Read(Xlsx.Of(["Name", "a", "b"], ["Ann", Xlsx.Percent(0.07), Xlsx.Percent(0.93)])).Values());

    [Fact]
    public void DatesAndTimesBecomeHeadings() => Assert.Equal(
        "2026-06-06|2026-06-06 18:00|09:00; Ann: 1 5 0",
        Read(Xlsx.Of(["Name", Xlsx.Date(46179), Xlsx.Date(46179.75), Xlsx.Date(0.375)], ["Ann", 1, 5, 0])).Values());

    [Theory]
    [InlineData(" t='e'><f>1/0</f><v>#DIV/0!</v>", "spreadsheet error '#DIV/0!'")]
    [InlineData(" t='e'><f>A1:A9</f><v>#SPILL!</v>", "spreadsheet error '#SPILL!'")]
    [InlineData("><f>B2*2</f><v></v>", "no saved result")]
    [InlineData("><f>B2*2</f>", "no saved result")]
    [InlineData(" s='1'><v>46083</v>", "the date 2026-03-02")]
    public void ACellWithoutAValueIsNotTakenForEmpty(string xml, string cause)
    {
        InputException fault = Assert.Throws<InputException>(() => Read(Xlsx.Of(["Name", "a", "b"], ["Ann", 1, new Xlsx.Raw(xml)])));

        Assert.Contains(cause, fault.Cause);
        Assert.Equal((2, 3), (fault.Row, fault.Column));
    }

    [Fact]
    public void AZeroIsNoResultInAWorkbookThatAwaitsCalculation()
    {
        (string, string) sheet = ("Points", Xlsx.Sheet([["Name", "a", "b"], ["Ann", 0, new Xlsx.Raw("><f>B2+1</f><v>0</v>")]]));

        InputException fault = Assert.Throws<InputException>(() => Read(Xlsx.BookWith("<calcPr fullCalcOnLoad='1'/>", sheet)));

        Assert.Contains("no saved result", fault.Cause);
        Assert.Equal((2, 3), (fault.Row, fault.Column));
        Assert.Equal("a|b; Ann: 0 0", Read(Xlsx.Book(sheet)).Values());
    }

    [Theory]
    [InlineData(" s='1' t='str'><v>3/4</v>", "3/4")]
    [InlineData(" s='1' t='inlineStr'><is><t>9:00</t></is>", "9:00")]
    [InlineData(" s='3' t='str'><v>5</v>", "5")]
    [InlineData(" s='1' t='d'><v>2026-06-06T18:00:00</v>", "2026-06-06 18:00")]
    [InlineData(" s='3'><v>0.333333333333333</v>", "08:00")]
    [InlineData(" s='4'><v>46174</v>", "2026-06")]
    [InlineData(" t='b'><v>true</v>", "TRUE")]
    public void AFormatDoesNotChangeWhatWasTyped(string xml, string name) =>
        Assert.Equal($"{name}; Ann: 7", Read(Xlsx.Of(["Name", new Xlsx.Raw(xml)], ["Ann", 7])).Values());

    [Fact]
    public void DatesMayCountFrom1904()
    {
        string sheet = Xlsx.Sheet([["Name", Xlsx.Date(46179), Xlsx.Date(0.375)], ["Ann", 1, 5]]);

        Assert.Equal("2030-06-07|09:00; Ann: 1 5", Read(Xlsx.BookWith("<workbookPr date1904='1'/>", ("Mac", sheet))).Values());
    }

    [Fact]
    public void RowsThatAreOnlyFormattedDoNotCountTowardsTheLimit()
    {
        const string LastRow = "<row r='1048576' ht='12.8'><c r='B1048576' s='1'/></row>";
        string sheet = Points.Replace("</sheetData>", LastRow + "</sheetData>", StringComparison.Ordinal);

        Assert.Equal(Plain, Read(Xlsx.Book(("Points", sheet)), new() { MaxValues = 1000 }).Values());
    }

    [Theory]
    [InlineData("<c r='D2'>", "<c r='D2' t='s'>")]
    [InlineData("<row r='3'>", "<row r='1'>")]
    public void DamageThatTheLibraryReadsOverIsRefused(string part, string damaged)
    {
        string sheet = Points.Replace(part, damaged, StringComparison.Ordinal);

        Assert.Contains("damaged", Assert.Throws<InputException>(() => Read(Xlsx.Book(("Points", sheet)))).Cause);
    }

    [Fact]
    public void AFormulaThatYieldsEmptyTextIsEmpty() =>
        Assert.Equal("a|b; Ann: 1 0", Read(Xlsx.Of(["Name", "a", "b"], ["Ann", 1, new Xlsx.Raw(" t='str'><f>\"\"</f><v></v>")])).Values());

    [Fact]
    public void MergedCellsStandForEachOfTheirParts()
    {
        object?[][] answers = [["Our rota"], ["Name", "Mon", null, "Tue"], [null, "am", "pm", "am"], ["Ann", "OK", null, "(OK)"]];
        string poll = Xlsx.Sheet(answers, "A1:D1", "A2:A3", "B2:C2", "B4:C4");
        string bids = Xlsx.Sheet([["agent", "item", "value"], ["Ann", "desk", 7], [null, "rug", 1]], "A2:A3");

        Assert.Equal("Mon am|Mon pm|Tue am; Ann: 2 2 1", Read(Xlsx.Book(("Poll", poll))).Values());
        Assert.Equal("desk|rug; Ann: 7 1", Read(Xlsx.Book(("Bids", bids))).Values());
    }

    [Fact]
    public void ASheetOfTheSamePeopleOrItemsIsASideTable()
    {
        Instance instance = Read(Xlsx.Book(
            ("Staff", Xlsx.Sheet([["Name", "Senior", "Hours"], ["Ann", "yes", 30], ["Raj", "no", 20]])),
            ("Points", Points),
            ("Things", Xlsx.Sheet([["Item", "Room", "c_max"], ["desk", "hall", 2], ["rug", "hall", 1]])))).Instance;

        Assert.Equal((Plain, "Senior=yes|no Hours=30|20; Room=hall||hall"), (Values(instance), Attributes(instance)));
        Assert.Equal(2, instance.Constraints.Copies(0));
    }

    [Fact]
    public void TwoGridsOfTheSamePeopleStayRivals()
    {
        byte[] book = Xlsx.Book(("Points", Points), ("Later", Xlsx.Sheet([["Name", "vase", "clock"], ["Ann", 1, 5], ["Raj", 4, 1]])));

        Assert.Equal(["--sheet Points", "--sheet Later"], Assert.Throws<InputException>(() => Read(book)).Fault.Offered());
    }

    [Fact]
    public void SpreadsheetMlMaySkipRowsAndCells() => Assert.Equal("a|b; Ann: 0 5/2", Read("""
        <Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
          <Worksheet ss:Name="S"><Table>
            <Row ss:Index="2"><Cell><Data>Name</Data></Cell><Cell><Data><B>a</B></Data></Cell><Cell><Data>b</Data></Cell></Row>
            <Row/>
            <Row><Cell><Data>Ann</Data></Cell><Cell ss:Index="3"><Data ss:Type="Number">2.5</Data></Cell><Cell/></Row>
          </Table></Worksheet>
        </Workbook>
        """).Values());

    [Fact]
    public void TheSheetOfValuesIsFoundAmongOthers()
    {
        ReadResult result = Read(Xlsx.Book(
            ("Read me", Xlsx.Sheet([["Step", "What to do"], ["First", "Give points"], ["Then", "Send it back"]])),
            ("Hidden", Points),
            ("Points", Points),
            ("Loads", Xlsx.Sheet([["Name", "Max items"], ["Raj", 1]])),
            ("Empty", Xlsx.Sheet([]))));

        Assert.Equal((Plain, 1), (result.Values(), result.Instance.Constraints.MaxItems(1)));
        result.AssertNote("sheet 'Points' and skipped 'Read me'");
        result.AssertNote("hidden sheet");
    }

    [Fact]
    public void HiddenRowsAndColumnsAreReadWithANote()
    {
        string sheet = Xlsx.Sheet([["Name", "desk", "rug"], ["Ann", 7, 1], [], ["Raj", 3, 6]]);
        string Hide(string xml, int row) => xml.Replace($"<row r='{row}'", $"<row r='{row}' hidden='1'", StringComparison.Ordinal);
        ReadResult result = Read(Xlsx.Book(("Points", "<cols><col min='3' max='9' hidden='1'/></cols>" + Hide(Hide(sheet, 3), 4))));

        Assert.Equal("desk|rug; Ann: 7 1; Raj: 3 6", result.Values());
        result.AssertNote("'Points' hides row 4, and column C.");
        Assert.Empty(Read(Xlsx.Book(("Points", Hide(sheet, 3)))).Notes);
    }

    [Fact]
    public void TwoSheetsOfValuesNeedTheFlag()
    {
        byte[] book = Xlsx.Book(("Draft", Xlsx.Sheet([["Name", "desk"], ["Ann", "lots"], ["Raj", 1]])), ("Final", Points));

        Assert.Contains("'Draft' and 'Final'; choose one with --sheet", Assert.Throws<InputException>(() => Read(book)).Cause);
        Assert.Equal(Plain, Read(book, new() { Sheet = "final" }).Values());
        Assert.Equal(Plain, Read(book, new() { Sheet = "2" }).Values());
        InputException inDraft = Assert.Throws<InputException>(() => Read(book, new() { Sheet = "1" }));
        Assert.StartsWith("test, sheet 'Draft', row 2, column 2 (B)", inDraft.Message);
        Assert.Contains("no sheet 'Old'", Assert.Throws<InputException>(() => Read(book, new() { Sheet = "Old" })).Cause);
    }

    [Fact]
    public void AnotherKindOfArchiveIsNamed() =>
        Assert.Contains(".numbers", Assert.Throws<InputException>(() => Read(Xlsx.Zip(("Index/Document.iwa", "")))).Cause);
}
