namespace Evenhand.Formats.Writing.Sheets;

/// <summary>A trade-off as tables.</summary>
internal static class TradeoffSheets
{
    /// <summary>Beyond this many people, a table or a report leaves the divisions themselves to the other forms.</summary>
    private const int MostPeopleShown = 30;

    public static Sheet ForPeople(TradeoffSummary tradeoff)
    {
        Vocabulary words = tradeoff.Words;
        Cell[] Row(TradeoffSummary.Point point)
        {
            (Audit audit, Rational best) = (point.Audit, tradeoff.Points[0].Audit.Welfare);
            Rational lowest = Findings.LowestValueWithMoney(audit) ?? 0;
            return
            [
                Wording.Digits(point.Number), words.Worth(audit.Welfare), audit.Welfare == best ? "" : words.Loss(best, audit.Welfare),
                Wording.Percent(audit.GreatestEnvy, 1), words.Worth(lowest), Cell.Grade(audit.Grade), DisplaySheets.Result(point.Division),
            ];
        }

        string[] figures = [words.IsWork ? "Burden" : "Total", "Costs", "Greatest envy", words.IsWork ? "Heaviest" : "Lowest"];
        return new(
            $"From the {words.Best} total to the least envy",
            [new("Point"), .. figures.Select(heading => new Column(heading, ColumnKind.Figure)), new("Verdict"), new("Result")],
            tradeoff.Points.Select(Row));
    }

    /// <summary>Who gets what at each point; none if that would be too long to read.</summary>
    public static IEnumerable<Sheet> Shares(TradeoffSummary tradeoff) => tradeoff.Tradeoff.Instance.Agents.Count > MostPeopleShown
        ? []
        : tradeoff.Points.Select(point => ShareSheets.ByAgent(point.Findings, point.Audit) with
        {
            Name = $"Point {Wording.Digits(point.Number)}. {point.Findings.Verdict.Title}",
        });

    /// <summary>For spreadsheets and scripts. Its headings are kept for good.</summary>
    public static Sheet Points(TradeoffSummary tradeoff)
    {
        Column[] columns =
        [
            new("point", ColumnKind.Figure), new("welfare", ColumnKind.Figure), new("greatest_envy", ColumnKind.Figure),
            new("lowest_value", ColumnKind.Figure), new("grade"), new("status"), new("complete"), new("reason", ColumnKind.Prose),
            new("seed"),
        ];
        string complete = Wording.YesNo(tradeoff.Tradeoff.IsComplete);
        IEnumerable<Cell[]> rows = tradeoff.Tradeoff.Failure is { } failure
            ? [["", "", "", "", "", EnumNames.Id(failure.Status), complete, failure.Reason, tradeoff.Seed]]
            : tradeoff.Points.Select(Cell[] (point) =>
            [
                Cell.Of(point.Number), Cell.Of(point.Audit.Welfare), Cell.Of(point.Audit.GreatestEnvy),
                Cell.Of(Findings.LowestValue(point.Audit)),
                EnumNames.Id(point.Audit.Grade), EnumNames.Id(point.Division.Status), complete, "", tradeoff.Seed,
            ]);
        return new("Tradeoff", columns, rows);
    }
}
