using static Evenhand.Formats.Tests.Reading.Input;

namespace Evenhand.Formats.Tests.Reading;

public class GridTests
{
    [Theory]
    [InlineData("Name,desk,lamp,rug\nAnn,7,2,1\nRaj,3,1,6")]
    [InlineData(",desk,lamp,rug\nAnn,7,2,1\nRaj,3,1,6\n")]
    [InlineData("Family,desk,lamp,rug\nAnn,7,2,1\nRaj,3,1,6\n")]
    [InlineData("Item,Ann,Raj\ndesk,7,3\nlamp,2,1\nrug,1,6")]
    [InlineData("PAPER #,Ann,Raj\ndesk,7,3\nlamp,2,1\nrug,1,6")]
    [InlineData("Shift \\ Person,Ann,Raj\ndesk,7,3\nlamp,2,1\nrug,1,6")]
    [InlineData("Gegenstand;Ann;Raj\ndesk;7;3\nlamp;2;1\nrug;1;6")]
    [InlineData("Name;desk;lamp;rug\r\nAnn;7;2;1\r\nRaj;3;1;6\r\n")]
    [InlineData("Name\tdesk\tlamp\trug\rAnn\t7\t2\t1\rRaj\t3\t1\t6\r")]
    [InlineData("Name,desk,lamp,rug\r\r\nAnn,7,2,1\r\r\nRaj,3,1,6\r\r\n\u001A")]
    [InlineData("sep=:\nName:desk:lamp:rug\nAnn:7:2:1\nRaj:3:1:6")]
    [InlineData("\"Name\", \"desk\" , \"lamp\",\"rug\"\n \"Ann\", \"7\", 2 ,1\nRaj\u00A0,3,1,6")]
    [InlineData("| Name | desk | lamp | rug |\n|---|--:|:-:|---|\n| Ann | 7 | 2 | 1 |\n| Raj | 3 | 1 | 6 |")]
    [InlineData("```csv\nName,desk,lamp,rug\nAnn,7,2,1\nRaj,3,1,6\n```\n")]
    [InlineData("Name;desk;lamp;Notes\nAnn;7,5;2,5\nRaj;3,5;1,5", "desk|lamp; Ann: 15/2 5/2; Raj: 7/2 3/2")]
    [InlineData("Name desk lamp rug\nAnn 7 2 1\nRaj 3 1 6")]
    [InlineData(",,,,\n,Name,desk,,lamp,rug,\n,Ann,7,,2,1,\n\n,Raj,3,,1,6,\n,,,,\n")]
    [InlineData("rug,lamp,desk,Name\n1,2,7,Ann\n6,1,3,Raj", "rug|lamp|desk; Ann: 1 2 7; Raj: 6 1 3")]
    [InlineData("Name,desk,lamp,rug,Max\nAnn,7,2,1,\nRaj,3,1,6,")]
    [InlineData("First name,Last name,desk\nAnn,Lee,7\nAnn,Roy,3", "desk; Ann Lee: 7; Ann Roy: 3")]
    [InlineData("Name,Paper,Pen\nAnn,7,2\nRaj,3,1", "Paper|Pen; Ann: 7 2; Raj: 3 1")]
    [InlineData("Name,Notes,Phone,Total Recall\nAnn,7,2,1\nRaj,3,1,6", "Notes|Phone|Total Recall; Ann: 7 2 1; Raj: 3 1 6")]
    [InlineData("Item,Max,Min,Suma\ndesk,7,2,1\nlamp,3,1,6", "desk|lamp; Max: 7 3; Min: 2 1; Suma: 1 6")]
    [InlineData("Name,101,102,205\nAnn,7,2,1", "101|102|205; Ann: 7 2 1")]
    [InlineData(",0,1\n0,7,2\n1,3,1", "0|1; 0: 7 2; 1: 3 1")]
    [InlineData("Name,\"big,\r\n old \"\"oak\"\" desk\",\"Blue\" vase\nAnn,7,2", "big, old \"oak\" desk|\"Blue\" vase; Ann: 7 2")]
    [InlineData("Name,Cafe\u0301\n'67 Ann,7", "Café; '67 Ann: 7")]
    [InlineData("Name  Dining table  Old lamp\nAnn Lee  7  2\nRaj      3  1", "Dining table|Old lamp; Ann Lee: 7 2; Raj: 3 1")]
    [InlineData("Name\nAnn\nRaj", "; Ann: ; Raj: ")]
    [InlineData("Name,desk,lamp\nAnn,0,0", "desk|lamp; Ann: 0 0")]
    [InlineData(",desk\nAnn,7", "desk; Ann: 7")]
    [InlineData("Description,Ann,Raj\ndesk,7,3\nlamp,2,1\nrug,1,6")]
    [InlineData("No.,Description,Ann,Raj\n1,desk,7,3\n2,lamp,2,1\n3,rug,1,6")]
    [InlineData("Day,Shift,Ann,Raj\nMon,am,7,3\nMon,pm,2,1\nMax shifts,,1,1", "Mon am|Mon pm; Ann: 7 2; Raj: 3 1")]
    [InlineData("Name,desk\nAnn,7\nPrice,2\nRaj,3", "desk; Ann: 7; Price: 2; Raj: 3")]
    [InlineData("Name,a,b,c,d,e\nAnn,0.5,0.25,3,1/3,1.75", "a|b|c|d|e; Ann: 1/2 1/4 3 1/3 7/4")]
    [InlineData("Badge number,desk,lamp\n14,7,2\n3,3,1", "desk|lamp; 14: 7 2; 3: 3 1")]
    [InlineData("Name,desk,lamp\nAnn,,\nRaj,3,1\nMei,,", "desk|lamp; Ann: 0 0; Raj: 3 1; Mei: 0 0")]
    [InlineData("Item,Notes,Note,Ann\ndesk,oak,,7\nlamp,,09:00:00,2\nrug,,,1", "desk|lamp|rug; Ann: 7 2 1")]
    public void AGridReadsAsItStands(string text, string expected = Plain) => Assert.Equal(expected, Read(text).Values());

    [Theory]
    [InlineData("Our estate, 2026\n\nName;desk;lamp;rug\nAnn;7;2;1\nRaj;3;1;6", "Skipped row 1 above")]
    [InlineData("Our estate,,,\nName,desk,lamp,rug\nAnn,7,2,1\nRaj,3,1,6", "Skipped row 1 above")]
    [InlineData("Date:,3 May,,\nBy:,Mei,,\n\nName,desk,lamp,rug\nAnn,7,2,1\nRaj,3,1,6", "Skipped rows 1 to 2 above")]
    [InlineData("# Exported: May 3, 2026\n# Source: us\n,desk,lamp,rug\nAnn,7,2,1\nRaj,3,1,6", "Skipped rows 1 to 2 above")]
    [InlineData(",Furniture,,\nName,desk,lamp,rug\nAnn,7,2,1\nRaj,3,1,6", "above the headings")]
    [InlineData("Name,desk,lamp,rug\n,€,€,€\nAnn,7,2,1\nRaj,3,1,6", "row of units")]
    [InlineData("Name,desk,lamp,rug,Total\nAnn,7,2,1,10\nRaj,3,1,6,10\nSUMME,10,3,7,20", "'SUMME'")]
    [InlineData("Name,desk,lamp,rug\nAnn,7,2,1\nRaj,3,1,6\n,10,3,7", "the sum of the others")]
    [InlineData("Name,desk,lamp,rug,Total spent\nAnn,7,2,1,10\nRaj,3,1,6,10", "'Total spent'")]
    [InlineData("Name,desk,lamp,rug,Comment\nAnn,7,2,1,ok\nRaj,3,1,6,", "'Comment'")]
    [InlineData("Name,desk,lamp,rug,Why\nAnn,7,2,1,I work at home\nRaj,3,1,6,", "'Why'")]
    [InlineData("Name,desk,lamp,rug\nAnn,7,2,1,by phone\nRaj,3,1,6", "Skipped the column 5")]
    [InlineData("No.,Name,E-mail,desk,lamp,rug\n41,Ann,a@example.org,7,2,1\n42,Raj,r@example.org,3,1,6", "the column 'No.'")]
    [InlineData("Item,Description,Price,Ann,Raj\ndesk,oak,200,7,3\nlamp,,30,2,1\nrug,wool,90,1,6", "Kept the column 'Price'")]
    [InlineData("Name,desk,lamp,rug\nAnn,7,2,1\nRaj,3,1,6\n\nPoints out of ten,,,", "Skipped row 5 below")]
    [InlineData("Name,desk,lamp,rug\nAnn,7,2,1\nName,desk,lamp,rug\nRaj,3,1,6", "repeat of the header")]
    [InlineData("desk\tlamp\trug\nAnn\t7\t2\t1\nRaj\t3\t1\t6", "one cell short")]
    [InlineData("desk,lamp,rug\n7,2,1\n3,1,6", "no column of names", "desk|lamp|rug; 1: 7 2 1; 2: 3 1 6")]
    [InlineData("desk,lamp\n-,-\n7,2", "row of units", "desk|lamp; 1: 7 2")]
    [InlineData("Ann,7,2,1\nRaj,3,1,6", "no header", "1|2|3; Ann: 7 2 1; Raj: 3 1 6")]
    [InlineData("7 2 1\n3 1 6", "no header", "1|2|3; 1: 7 2 1; 2: 3 1 6")]
    [InlineData("Name,a,b\nAnn,1,200,\nRaj,3,1", "Row 2 has more cells", "a|b; Ann: 1 200; Raj: 3 1")]
    [InlineData("Name,chair,chair,chair (2)\nAnn,7,2,1", "'chair (3)'", "chair|chair (3)|chair (2); Ann: 7 2 1")]
    [InlineData(
        "Name,Email,desk\nAnn,a@example.org,7\nAnn,b@example.org,3",
        "share a name",
        "desk; Ann (a@example.org): 7; Ann (b@example.org): 3")]
    [InlineData("Name,desk,lamp\nAnn,,2\nRaj,,", "3 empty cells as 0", "desk|lamp; Ann: 0 2; Raj: 0 0")]
    [InlineData("Name,a,b,c\nAnn,1,2,3\nRaj,3,1,2", "With --ranks, Ann's first choice is a.", "a|b|c; Ann: 1 2 3; Raj: 3 1 2")]
    [InlineData("Name,a,b,c,Spent\nAnn,7,2,1,10\nRaj,3,1,6,10", "--ignore Spent", "a|b|c|Spent; Ann: 7 2 1 10; Raj: 3 1 6 10")]
    [InlineData("Name,Mon,,Tue,\n,am,pm,am,pm\nAnn,1,0,,2", "1 empty cell", "Mon am|Mon pm|Tue am|Tue pm; Ann: 1 0 0 2")]
    [InlineData("Room,Item,Ann,Raj\nHall,desk,7,3\nHall,lamp,2,1\nDen,rug,1,6", "Kept the column 'Room' as an attribute")]
    [InlineData("Name,Total spent,desk,lamp,rug\nAnn,10,7,2,1\nRaj,10,3,1,6", "the sum of the others")]
    [InlineData("Name,desk,lamp,rug\nAnn,7,2,1\nRaj,3,1,6\nPrice,200,30,90", "Kept the row 'Price' as an attribute")]
    [InlineData("Name,Age,desk\nAnn,54,7", "Kept the column 'Age'", "desk; Ann: 7")]
    [InlineData("Name,desk,lamp,Town\nAnn,7,2,Oslo\nRaj,3,1,Pune", "Kept the column 'Town'", "desk|lamp; Ann: 7 2; Raj: 3 1")]
    [InlineData("Name,desk,Share\nAnn,7,2", "--role Share=entitlement", "desk|Share; Ann: 7 2")]
    [InlineData("Name,desk\nAnn,7\nMedian,7", "--ignore Median", "desk; Ann: 7; Median: 7")]
    [InlineData("Name,a,b,c,d\nAnn,1,2,3,\nRaj,,2,,1", "With --ranks, Ann's first choice is a.", "a|b|c|d; Ann: 1 2 3 0; Raj: 0 2 0 1")]
    [InlineData("Name,Mon,Maximum number of shifts\nAnn,7,1", "as each person's maximum load", "Mon; Ann: 7")]
    [InlineData("Name,Mon\nAnn,7\nStaff required,1", "as each item's copies", "Mon; Ann: 7")]
    [InlineData("Name,Mon,Max per week\nAnn,7,1", "--role \"Max per week=max-items\"", "Mon|Max per week; Ann: 7 1")]
    [InlineData("Shift,Slots,Ann\nMon,2,7", "--role Slots=copies", "Mon; Slots: 2; Ann: 7")]
    [InlineData("Seat,desk\n14,7\n3,9", "if the column 'Seat' holds names", "Seat|desk; 1: 14 7; 2: 3 9")]
    [InlineData("Name,Mon,,Tue\n,am,pm,am\nAnn,1,0,5", "'Mon pm' (column 3)", "Mon am|Mon pm|Tue am; Ann: 1 0 5")]
    public void WhatIsSkippedOrAssumedIsSaid(string text, string note, string expected = Plain)
    {
        ReadResult result = Read(text);

        Assert.Equal(expected, result.Values());
        result.AssertNote(note);
    }

    [Fact]
    public void ACleanGridNeedsNoNotes() => Assert.Empty(Read("Name,desk,lamp,rug\nAnn,7,2,1\nRaj,3,1,6").Notes);

    [Theory]
    [InlineData("Name,desk,lamp\nAnn,7,2\nRaj,3,lots", 3, 3, "'lots' is not a number")]
    [InlineData("Name,desk,lamp\nAnn,7,NaN", 2, 3, "not a number")]
    [InlineData("Name,desk,lamp\nAnn,7,1/0", 2, 3, "not a number")]
    [InlineData("Name,desk,lamp\nAnn,7,#DIV/0!", 2, 3, "spreadsheet error")]
    [InlineData("Name,desk,#REF!\nAnn,7,2", 1, 3, "spreadsheet error")]
    [InlineData("Name,desk,lamp\nAnn,300,yes", 2, 3, "'yes' is not a number")]
    [InlineData("Name,desk,lamp\nAnn,7,99999999999999999999", 2, 3, "too large")]
    [InlineData("Name,desk,lamp\nAnn,7,2\n\nAnn ,3,1", 4, 1, "two people are named 'Ann', here and in row 2")]
    [InlineData("Name,desk\nAnn,7\nANN,3", 3, 1, "two people are named 'ANN'")]
    [InlineData("Paper,Pen\n5,3\n5,1", 1, 1, "With --no-row-names, it has")]
    [InlineData("Item,Ann,Ann\ndesk,7,2", 1, 3, "two people are named 'Ann'")]
    [InlineData("Name,desk,lamp\nAnn,7,2\n,3,1\nRaj,1,1", 3, 1, "no name")]
    [InlineData("Name,desk,lamp\nAnn,7,5,2\nRaj,3,1", 2, 4, "needs quotes")]
    [InlineData("Name,desk,lamp,rug\nAnn,7,2\nRaj,3,1,6", 2, 4, "3 cells and needs 4")]
    [InlineData("Name,desk,lamp\nAnn,\"7,2\nRaj,3,1", 2, 2, "quote")]
    [InlineData("Person,desk,Copies\nAnn,7,2", 1, 3, "--transpose")]
    [InlineData("Room,101,102,205\nAnn,7,2,1\nRaj,3,1,6", 1, null, "With --header, it has")]
    [InlineData("Seat,desk,lamp\n1,7,2\n2,3,1\n3,5,5", 1, 1, "With --row-names, it has")]
    [InlineData("Ann,7,abc,1\nRaj,3,1,6", 1, 3, "--header")]
    [InlineData("Name,desk,lamp\n", null, null, "nobody")]
    [InlineData(" \n,,\n", null, null, "empty")]
    [InlineData("Dear all\nsee you soon", null, null, "no table")]
    [InlineData("Room,101,102\nAnn,7,2\nRaj,3,1", 1, null, "With --header, it has")]
    [InlineData("Matrikel,desk,lamp\n482113,7,2\n391002,3,1", 1, 1, "With --row-names, it has")]
    [InlineData("Room,Item,Ann,Raj\nHall,desk,7,3\nDen,lamp,2,1", 1, null, "With --item-column Item, it has 2 people")]
    [InlineData("Name,a,b\nAnn,0.001,10000000000000000.5", 2, 3, "give --round 0")]
    [InlineData("Seat,desk,lamp\n1,7,2\n2,3,1", 1, 1, "With --row-names, it has")]
    [InlineData("Seat,desk\n11,70\n12,3\n13,5", 1, 1, "With --row-names, it has")]
    [InlineData("Seat,desk\n2,70\n5,3\n6,5\n11,5\n40,1", 1, 1, "With --row-names, it has")]
    [InlineData("Seat,desk\n9,0.5\n2,0.25\n40,0.75", 1, 1, "With --row-names, it has")]
    public void AFaultIsNamedWithItsPlace(string text, int? row, int? column, string cause)
    {
        InputException fault = Fault(text);

        Assert.Contains(cause, fault.Cause);
        Assert.Equal((row, column), (fault.Row, fault.Column));
    }

    [Theory]
    [InlineData("Mei,,\nAnn,7,2\nRaj,3,1", "1|2; Mei: 0 0; Ann: 7 2; Raj: 3 1", "1|2; Ann: 7 2; Raj: 3 1")]
    [InlineData("Name,a,b\nAnn,7,2\n\nMei,,", "a|b; Ann: 7 2; Mei: 0 0", "a|b; Ann: 7 2")]
    public void ALoneNameAtAnEdgeIsNotDroppedOnAGuess(string text, string kept, string ignored)
    {
        Assert.Equal(["--ignore Mei", "--keep Mei"], Fault(text).Fault.Remedies.Select(remedy => $"{remedy}"));
        Assert.Equal(kept, Read(text, new() { Keep = ["Mei"] }).Values());
        Assert.Equal(ignored, Read(text, new() { Ignore = ["Mei"] }).Values());
    }

    [Fact]
    public void AMessageIsOneHarmlessLine()
    {
        InputException fault = Fault("Name,desk,lamp\nAnn,7,\"a\nb\u001B[31m\"");

        Assert.StartsWith("test, row 2, column 3 (C): 'a b\\u001B[31m' is not a number", fault.Message);
        Assert.DoesNotContain(fault.Message, char.IsControl);
        Assert.Equal(("Ann", "lamp"), (fault.Agent, fault.Item));
    }

    [Fact]
    public void FlagsOverrideWhatTheContentSuggests()
    {
        Assert.Equal(Plain, Read(",Ann,Raj\ndesk,7,3\nlamp,2,1\nrug,1,6", new() { Transpose = true }).Values());
        Assert.Equal(Plain, Read("Item,desk,lamp,rug\nAnn,7,2,1\nRaj,3,1,6", new() { Transpose = false }).Values());
        Assert.Equal(
            Plain,
            Read("Town,Kin,desk,lamp,rug\nOslo,Ann,7,2,1\nPune,Raj,3,1,6\nRome,Bo,1,1,1",
                new() { AgentColumn = "kin", Ignore = ["town", "Bo"] }).Values());
        Assert.Equal("desk|lamp; Ann: 7 2", Read("Room,Item,Ann\nHall,desk,7\nDen,lamp,2", new() { ItemColumn = "Item" }).Values());
        Assert.Equal("Choice 1|Choice 2; Ann: 7 2", Read("Name,Choice 1,Choice 2\nAnn,7,2", new() { Keep = ["Choice 1"] }).Values());
        Assert.Equal(Plain, Read("Name:desk:lamp:rug\nAnn:7:2:1\nRaj:3:1:6", new() { Delimiter = ":" }).Values());
        Assert.Equal("101|102|205; Ann: 7 2 1", Read("Room,101,102,205\nAnn,7,2,1", new() { Header = true }).Values());
        Assert.Equal("1|2; Paper: 1 2; Ann: 7 2", Read("Paper,1,2\nAnn,7,2", new() { Header = false }).Values());
        Assert.Equal("desk; 11: 7; 12: 3", Read("Seat,desk\n11,7\n12,3", new() { RowNames = true }).Values());
        Assert.Equal("Paper|Pen; 1: 7 2", Read("Paper,Pen\n7,2", new() { RowNames = false }).Values());
        Assert.Equal("Total|Max; Ann: 7 2", Read("Name,Total,Max\nAnn,7,2", new() { Keep = ["total", "max"] }).Values());
        Assert.Equal("a|b; Ann: 75 25; Raj: 50 50", Read("Name,a,b\nAnn,3,1\nRaj,5,5", new() { Normalize = true }).Values());
    }

    [Fact]
    public void AFlagThatCannotApplyIsRefused()
    {
        Assert.Contains("--ignore 'sofa'", Fault("Name,desk\nAnn,7", new() { Ignore = ["sofa"] }).Message);
        Assert.Contains("--sheet", Fault("Name,desk\nAnn,7", new() { Sheet = "2" }).Message);
        Assert.Contains("--transpose", Fault("[[1,2]]", new() { Transpose = true }).Message);
        Assert.Contains("--levels for a number", Fault("[[1,2]]", new() { Levels = "1=10" }).Message);
        Assert.Contains("'Name' and 'desk'", Fault("Name,desk\nAnn,7", new() { AgentColumn = "who" }).Message);
    }

    [Theory]
    [InlineData("# desk lamp\n7 2\n3 1\n", "desk|lamp; 1: 7 2; 2: 3 1")]
    [InlineData("# desk lamp\n1 7 2\n2 3 1\n", "desk|lamp; 1: 7 2; 2: 3 1")]
    public void AHashBeforeTheHeadingsIsNumpysMarkOrTheCorner(string text, string expected) => Assert.Equal(expected, Read(text).Values());

    [Theory]
    [InlineData("# my values\n0.5 0.25 1\n0.75 1 2\n")]
    [InlineData("# my values\n9 7 2\n4 3 1\n")]
    public void ACommentThatLooksLikeHeadingsIsAskedAbout(string text)
    {
        Assert.Contains("headings or a comment", Fault(text).Message);
        Assert.Equal(["my", "values"], Read(text, new() { RowNames = true }).Instance.Items);
    }
}
