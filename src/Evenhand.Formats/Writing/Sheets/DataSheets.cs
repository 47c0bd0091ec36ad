namespace Evenhand.Formats.Writing.Sheets;

/// <summary>The smaller tables for spreadsheets and scripts. Their headings are kept for good.</summary>
internal static class DataSheets
{
    public static Sheet Explanations(Findings findings, Audit audit)
    {
        IReadOnlyList<string> agents = audit.Allocation.Instance.Agents;
        return new(
            "Explanations",
            [new("agent"), new("value", ColumnKind.Figure), new("explanation", ColumnKind.Prose)],
            agents.Select((name, agent) => new Cell[] { name, Cell.Of(audit.ValueOf(agent)), findings.Explanation(agent) }));
    }

    /// <summary>In cents that add up. The payer is empty for the cash, and the payee for the bill.</summary>
    public static Sheet Payments(Payments payments, Instance instance)
    {
        string NameOf(int? agent) => agent is int known ? instance.Agents[known] : "";
        return new(
            "Payments",
            [new("payer"), new("payee"), new("amount", ColumnKind.Figure), new("text", ColumnKind.Prose)],
            payments.Settlement.Transfers.Select(Cell[] (transfer) =>
                [NameOf(transfer.Payer), NameOf(transfer.Payee), Cell.Of(transfer.Amount), payments.Sentence(transfer)]));
    }

    public static Sheet Changes(ChangeList changes) => new(
        "Changes",
        [new("agent"), new("item"), new("change"), new("counted")],
        changes.Entries.Select(Cell[] (entry) =>
            [entry.Agent, entry.Item, EnumNames.Id(entry.Kind), Wording.YesNo(entry.Kind == ChangeKind.Dropped)]));

    public static Sheet Comparison(Comparison comparison)
    {
        Column[] columns =
        [
            new("rule"), new("status"), new("welfare", ColumnKind.Figure), new("price", ColumnKind.Figure),
            new("lowest_value", ColumnKind.Figure),
            .. EnumNames.Properties.Select(property => new Column(EnumNames.Id(property))),
            new("seconds", ColumnKind.Figure), new("reason", ColumnKind.Prose),
            new("grade"), new("greatest_envy", ColumnKind.Figure), new("changes", ColumnKind.Figure), new("seed"),
        ];
        IEnumerable<Cell[]> ran = comparison.Divisions.Select(Cell[] (division) =>
        [
            division.Rule.Id, EnumNames.Id(division.Status), Cell.Of(division.Welfare), Cell.Of(division.Price),
            Cell.Of(Findings.LowestValue(division.Audit)),
            .. DisplaySheets.Answers(division.Audit),
            Cell.Of(new Rational((long)division.Elapsed.TotalMilliseconds, 1000)), division.Reason,
            division.Audit is { } audit ? EnumNames.Id(audit.Grade) : "", Cell.Of(division.Audit?.GreatestEnvy),
            Cell.Of(division.Changes?.Dropped.Count), division.Seed,
        ]);
        IEnumerable<Cell[]> refused = comparison.Refused.Select(Cell[] (rule) =>
            [rule.Id, "refused", .. columns.Skip(2).Select(column =>
                column.Heading == "reason" ? Sentences.Refusal(comparison, rule) : "")]);
        return new("Comparison", columns, ran.Concat(refused));
    }

    public static Sheet Rules(IReadOnlyList<Rule> rules) => new(
        "Rules",
        [
            new("rule"), new("summary", ColumnKind.Prose), new("guarantee", ColumnKind.Prose), new("supports", ColumnKind.Prose),
            new("specialist"), new("chores"),
        ],
        rules.Select(Cell[] (rule) =>
        [
            rule.Id, rule.Summary, rule.Guarantee, Sentences.Supports(rule), Wording.YesNo(rule.IsSpecialist),
            Wording.YesNo(rule.SupportsNegativeValues),
        ]));
}
