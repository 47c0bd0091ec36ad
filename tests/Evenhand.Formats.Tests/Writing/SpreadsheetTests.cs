namespace Evenhand.Formats.Tests.Writing;

public sealed class SpreadsheetTests
{
    /// <summary>The last agent may hold nothing, and the last item has a copy too many.</summary>
    private static readonly Division Sample = Written.By(
        "round-robin",
        Instance.Create(
            ["=1+1", "O'Neil, Jo", "'Mei"],
            ["-rug", "@desk", "+\"lamp\""],
            [[1, 5.5m, 1], [new Rational(4, 3), 0, 1], [1, 1, 1]])
            .ToBuilder().SetMaxItems(2, 0).SetCopies(2, 3).Build());

    [Fact]
    public void CsvHasARowForEachCopyIdleAgentAndLeftover() => Assert.Equal(
        """"
        agent,item,value,rule
        '=1+1,'@desk,5.5,round-robin
        '=1+1,"'+""lamp""",1,
        "O'Neil, Jo",'-rug,1.33333333333333,
        "O'Neil, Jo","'+""lamp""",1,
        ''Mei,,,
        ,"'+""lamp""",,

        """",
        Written.Text(Sample, OutputFormat.Csv));

    [Fact]
    public void TheRowsOfAFailedCheckAreMarked()
    {
        Check check = Written.CheckOf(Instance.Create(["Ann", "Raj"], ["desk", "rug"], [[7, 3], [4, 6]]), [0, 1], []);
        Assert.StartsWith("measure,value,detail\nverdict,Not fair,", Written.Text(check, OutputFormat.Csv), StringComparison.Ordinal);
        Assert.Equal(
            "agent,item,value,warning\nAnn,desk,7,NOT FAIR\nAnn,rug,3,NOT FAIR\nRaj,,,NOT FAIR\n",
            Written.Text(Written.Bytes(stream => ResultWriter.WriteAllocationCsv(check, stream))));
    }

    [Fact]
    public void AWarningMovesNoOtherColumn() => Assert.StartsWith(
        "agent,item,value,explanation,warning,rule,seed\n",
        Written.Text(Written.By("best-ef1", VerdictTests.WithoutEf1), OutputFormat.Csv, new() { Explain = true }),
        StringComparison.Ordinal);

    [Theory]
    [InlineData("my_xylophone", "my_xylophone")]
    [InlineData("_x0041", "_x0041")]
    [InlineData("_x0041_", "_x005F_x0041_")]
    [InlineData("_x0041\a", "_x005F_x0041_x0007_")]
    public void OnlyWhatCouldBeTakenForACodeIsCoded(string name, string stored)
    {
        byte[] workbook = Written.Bytes(Written.By("round-robin", Instance.Create([name], ["desk"], [[1]])), OutputFormat.Xlsx);
        Assert.Contains($">{stored}<", Written.Text(workbook), StringComparison.Ordinal);
        Assert.Equal(name, Written.Sheets(workbook)["Division"][1][0]);
    }

    [Fact]
    public void ANumberTooSmallForASpreadsheetIsNotWrittenAsZero()
    {
        Division division = Written.By("round-robin", Instance.Create([[Rational.Parse("2.5e-350")]]));
        Assert.Equal("agent,item,value,rule\n1,1,2.5e-350,round-robin\n", Written.Text(division, OutputFormat.Csv));
        Assert.Equal("≈2.5e-350", Written.Sheets(Written.Bytes(division, OutputFormat.Xlsx))["Division"][1][2]);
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
        Assert.Equal(["agent", "item", "value", "rule"], sheets["Division"][0]);
        Assert.Equal(["=1+1", "@desk", 5.5, "round-robin"], sheets["Division"][1]);
        Assert.Equal(["'Mei", null, null, null], sheets["Division"][5]);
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
        Assert.Equal(["agent", "other", "own_share", "other_share", "without_best", "envy"], rows[0]);
        Assert.Equal(1 + (260 * 5), rows.Count);
        for (int agent = 0; agent < 260; agent++)
        {
            double highest = Enumerable.Range(0, 260).Where(other => other != agent)
                .Max(other => division.Audit!.View(agent, other).Theirs.ToDouble());
            Assert.Equal(highest, rows[1 + (agent * 5)][3]);
        }
    }

    [Fact]
    public void WhatAWorkbookCannotHoldIsRefusedNotCut()
    {
        Division division = Written.By("round-robin", Instance.Create([new string('a', 40_000)], ["desk"], [[1]]));
        var refusal = Assert.Throws<NotSupportedException>(() => Written.Bytes(division, OutputFormat.Xlsx));
        Assert.Contains("write it as CSV", refusal.Message, StringComparison.Ordinal);
    }
}
