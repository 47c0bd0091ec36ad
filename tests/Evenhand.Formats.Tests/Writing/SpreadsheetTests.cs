namespace Evenhand.Formats.Tests.Writing;

public sealed class SpreadsheetTests
{
    /// <summary>The last agent may hold nothing, and the last item has a copy too many.</summary>
    private static readonly Division Sample = Written.By(
        "round-robin",
        Instance.Create(["=1+1", "O'Neil, Jo", "'Mei"], ["-rug", "@desk", "+\"lamp\""], [[1, 5.5m, 1], [new Rational(4, 3), 0, 1], [1, 1, 1]])
            .ToBuilder().SetMaxItems(2, 0).SetCopies(2, 3).Build());

    [Fact]
    public void CsvHasARowForEachCopyIdleAgentAndLeftover() => Assert.Equal(
        """"
        agent,item,value
        '=1+1,'@desk,5.5
        '=1+1,"'+""lamp""",1
        "O'Neil, Jo",'-rug,1.33333333333333
        "O'Neil, Jo","'+""lamp""",1
        ''Mei,,
        ,"'+""lamp""",

        """",
        Written.Text(Sample, OutputFormat.Csv));

    [Fact]
    public void TheRowsOfAFailedCheckAreMarked()
    {
        Check check = Written.CheckOf(Instance.Create(["Ann", "Raj"], ["desk", "rug"], [[7, 3], [4, 6]]), [0, 1], []);
        Assert.StartsWith("measure,value,detail\nverdict,Not fair,", Written.Text(check, OutputFormat.Csv), StringComparison.Ordinal);
        Assert.Equal(
            "agent,item,value,warning\nAnn,desk,7,NOT FAIR\nAnn,rug,3,NOT FAIR\nRaj,,,NOT FAIR\n",
            Written.Text(Written.Bytes(stream => ResultWriter.Write(check, stream, OutputFormat.Csv, new() { AllocationRows = true }))));
    }

    [Fact]
    public void ByItemOrdersTheRowsByItem() => Assert.Equal(
        ["item", "-rug", "@desk", "+\"lamp\"", "+\"lamp\"", "+\"lamp\"", null],
        Written.Sheets(Written.Bytes(Sample, OutputFormat.Xlsx, new() { ByItem = true }))["Division"].Select(row => row[1]));

    [Fact]
    public void AWorkbookHasTheSameRowsWithNamesAsPlainText()
    {
        byte[] workbook = Written.Bytes(Sample, OutputFormat.Xlsx);
        OrderedDictionary<string, List<object?[]>> sheets = Written.Sheets(workbook);
        Assert.Equal(["Division", "Explanations", "Envy", "Verdict"], sheets.Keys);
        Assert.Equal(["agent", "item", "value"], sheets["Division"][0]);
        Assert.Equal(["=1+1", "@desk", 5.5], sheets["Division"][1]);
        Assert.Equal(["'Mei", null, null], sheets["Division"][5]);
        Assert.Equal(["=1+1", 6.5, Sample.Audit!.Explain(0)], sheets["Explanations"][1]);
        Assert.Equal(["=1+1", 6.5, 2.0, 0.0, "none"], sheets["Envy"][1]);
        Assert.DoesNotContain("<f>", Written.Text(workbook), StringComparison.Ordinal);
    }

    [Fact]
    public void TheEnvyTableTellsEnvyWithinOneItemFromEnvyBeyondIt()
    {
        Check check = Written.CheckOf(Instance.Create([[1, 1, 1], [1, 1, 1], [1, 1, 1]]), [0, 1], [2], []);
        List<object?[]> rows = Written.Sheets(Written.Bytes(stream => ResultWriter.Write(check, stream, OutputFormat.Xlsx)))["Envy"];
        Assert.Equal(["envy", "none", "within one item", "beyond one item"], rows.Select(row => row[^1]));
    }

    [Fact]
    public void WithManyAgentsTheEnvyTableListsEachOnesClosestRivals()
    {
        Division division = Written.By("round-robin", Written.Bids(260, 520));
        List<object?[]> rows = Written.Sheets(Written.Bytes(division, OutputFormat.Xlsx))["Envy"];
        Assert.Equal(1 + (260 * 5), rows.Count);
        for (int agent = 0; agent < 260; agent++)
        {
            double highest = Enumerable.Range(0, 260).Where(other => other != agent).Max(other => division.Audit!.View(agent, other).Theirs.ToDouble());
            Assert.Equal(highest, rows[1 + (agent * 5)][3]);
        }
    }

    [Fact]
    public void WhatAWorkbookCannotHoldIsRefusedNotCut()
    {
        Division division = Written.By("round-robin", Instance.Create([new string('a', 40_000)], ["desk"], [[1]]));
        Assert.Contains("write it as CSV", Assert.Throws<NotSupportedException>(() => Written.Bytes(division, OutputFormat.Xlsx)).Message, StringComparison.Ordinal);
    }
}
