namespace Evenhand.Formats.Writing;

/// <summary>The tables for spreadsheets and scripts: nothing is left out of them, and their headings are kept for good.</summary>
internal static class DataSheets
{
    /// <summary>One row for each copy held, for each agent who holds nothing and for each item left over.</summary>
    public static Sheet Division(Findings findings, bool byItem, bool explain)
    {
        List<Column> columns = [new("agent"), new("item"), new("value", ColumnKind.Figure)];
        if (NeedsWarning(findings))
        {
            columns.Add(new("warning", ColumnKind.Prose));
        }

        if (explain)
        {
            columns.Add(new("explanation", ColumnKind.Prose));
        }

        return new("Division", [.. columns], DivisionRows(findings, byItem, explain));
    }

    public static Sheet Explanations(Audit audit)
    {
        IReadOnlyList<string> agents = audit.Allocation.Instance.Agents;
        return new(
            "Explanations",
            [new("agent"), new("value", ColumnKind.Figure), new("explanation", ColumnKind.Prose)],
            agents.Select((name, agent) => new Cell[] { name, Cell.Of(audit.ValueOf(agent)), audit.Explain(agent) }));
    }

    /// <summary>One row for each thing known about an allocation, named as in JSON.</summary>
    public static Sheet Measures(Findings findings, WriteOptions options, bool explain)
    {
        IEnumerable<Cell[]> explanations = explain && findings.Audit is { } audit
            ? findings.Instance.Agents.Select((name, agent) => new Cell[] { "explanation", name, audit.Explain(agent) })
            : [];
        return new(
            "Verdict",
            [new("measure"), new("value"), new("detail", ColumnKind.Prose)],
            MeasureRows(findings, options).Concat(DetailRows(findings, options)).Concat(explanations));
    }

    public static Sheet Comparison(Comparison comparison)
    {
        Column[] columns =
        [
            new("rule"), new("status"), new("welfare", ColumnKind.Figure), new("price", ColumnKind.Figure), new("lowest_value", ColumnKind.Figure),
            .. EnumNames.Properties.Select(property => new Column(EnumNames.Id(property))),
            new("seconds", ColumnKind.Figure), new("reason", ColumnKind.Prose),
        ];
        IEnumerable<Cell[]> ran = comparison.Divisions.Select(Cell[] (division) =>
        [
            division.Rule.Id, EnumNames.Id(division.Status), Cell.Of(division.Welfare), Cell.Of(division.Price), Cell.Of(Findings.LowestValue(division.Audit)),
            .. DisplaySheets.Answers(division.Audit),
            Cell.Of(new Rational((long)division.Elapsed.TotalMilliseconds, 1000)), division.Reason,
        ]);
        IEnumerable<Cell[]> refused = comparison.Refused.Select(Cell[] (rule) =>
            [rule.Id, "refused", .. Enumerable.Repeat(Cell.Empty, columns.Length - 3), rule.RefusalOf(comparison.Instance)]);
        return new("Comparison", columns, ran.Concat(refused));
    }

    public static Sheet Rules(IReadOnlyList<Rule> rules) => new(
        "Rules",
        [new("rule"), new("summary", ColumnKind.Prose), new("guarantee", ColumnKind.Prose), new("supports", ColumnKind.Prose)],
        rules.Select(rule => new Cell[] { rule.Id, rule.Summary, rule.Guarantee, Sentences.Supports(rule) }));

    private static bool NeedsWarning(Findings findings) => findings.Failed || findings.Check is { Passed: false };

    private static IEnumerable<Cell[]> DivisionRows(Findings findings, bool byItem, bool explain)
    {
        Instance instance = findings.Instance;
        if (findings.Audit is not { } audit)
        {
            Cell[] row = ["", "", "", new($"{findings.Verdict.Headline}. {findings.Verdict.Fairness}", Tone: Tone.Bad)];
            yield return explain ? [.. row, ""] : row;
            yield break;
        }

        // On every row, so that the mark survives sorting and filtering.
        Cell[] warning = NeedsWarning(findings) ? [new(findings.Verdict.Headline.ToUpperInvariant(), Tone: Tone.Bad)] : [];
        HashSet<int> explained = [];
        foreach ((int? agent, int? item) in Holdings(findings, audit.Allocation, byItem))
        {
            Cell[] row =
            [
                agent is null ? "" : instance.Agents[agent.Value],
                item is null ? "" : instance.Items[item.Value],
                agent is null || item is null ? Cell.Empty : Cell.Of(instance.Value(agent.Value, item.Value)),
                .. warning,
            ];
            yield return explain ? [.. row, agent is int holder && explained.Add(holder) ? audit.Explain(holder) : ""] : row;
        }
    }

    private static IEnumerable<(int? Agent, int? Item)> Holdings(Findings findings, Allocation allocation, bool byItem)
    {
        IEnumerable<int> agents = Enumerable.Range(0, findings.Instance.Agents.Count);
        IEnumerable<(int? Agent, int? Item)> rows = agents
            .SelectMany(agent => allocation.Bundle(agent).Select(item => (int?)item).DefaultIfEmpty().Select(item => ((int?)agent, item)))
            .Concat(findings.Unallocated.Select(leftover => ((int?)null, (int?)leftover.Item)));
        return byItem ? rows.OrderBy(row => row.Item ?? int.MaxValue) : rows;
    }

    private static IEnumerable<Cell[]> MeasureRows(Findings findings, WriteOptions options)
    {
        PlainVerdict verdict = findings.Verdict;
        yield return ["verdict", new(verdict.Headline, Tone: verdict.Tone), verdict.Fairness];
        if (findings.Division is { } division)
        {
            yield return ["rule", division.Rule.Id, division.Rule.Summary];
            yield return ["status", EnumNames.Id(division.Status), verdict.Proof];
        }

        yield return ["input", options.Title, Sentences.WhatWasRead(findings.Instance)];
        if (findings.Audit is { } audit)
        {
            yield return ["welfare", Cell.Of(audit.Welfare), verdict.Cost];
            yield return ["max_welfare", Cell.Of(findings.MaxWelfare), ""];
            yield return ["price", Cell.Of(findings.Price), ""];
            foreach (FairnessProperty property in EnumNames.Properties)
            {
                Verdict judged = audit.Verdicts[(int)property];
                yield return [EnumNames.Id(property), Cell.Answer(judged.Holds), Sentences.Evidence(judged)];
            }

            yield return ["assignments", Cell.Of(findings.Summary?.Assignments), string.Join(' ', Sentences.Summary(findings))];
        }
    }

    private static IEnumerable<Cell[]> DetailRows(Findings findings, WriteOptions options)
    {
        foreach (Violation violation in findings.Violations)
        {
            yield return ["violation", new(EnumNames.SnakeCase(violation.Kind), Tone: Tone.Bad), violation.Text];
        }

        foreach (string leftovers in Sentences.Leftovers(findings))
        {
            yield return ["unallocated", "", leftovers];
        }

        if (findings.Check is { IsDeep: true } check)
        {
            yield return ["pareto_optimal", Cell.Answer(check.IsParetoOptimal), Sentences.Pareto(check)];
        }

        if (findings is { Shares: { } shares, Audit: { } audit })
        {
            for (int agent = 0; agent < shares.Count; agent++)
            {
                string detail = $"{findings.Instance.Agents[agent]} gets {Wording.Value(audit.ValueOf(agent))} against a share of {Sentences.Share(shares[agent])}.";
                yield return ["maximin_share", Cell.Answer(shares[agent].IsMetBy(audit.ValueOf(agent))), detail];
            }
        }

        foreach (string note in findings.AllNotes(options))
        {
            yield return ["note", "", note];
        }
    }
}
