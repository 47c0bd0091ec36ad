namespace Evenhand.Formats.Writing.Sheets;

/// <summary>
/// Who holds what: a row for each copy held, each agent who holds nothing and each item left over. Its headings are kept for good.
/// A pair that is no longer held has a row without agent or item, so that no reader takes it for one that is.
/// </summary>
internal static class DivisionSheet
{
    public static Sheet Of(Findings findings, bool explain)
    {
        (Column Column, Func<Line, Cell> Of)[] fields = [.. Fields(findings, explain)];
        return new(
            "Division",
            Array.ConvertAll(fields, field => field.Column),
            Lines(findings).Select(line => Array.ConvertAll(fields, field => field.Of(line))));
    }

    private static IEnumerable<(Column Column, Func<Line, Cell> Of)> Fields(Findings findings, bool explain)
    {
        (Instance instance, Audit? audit, PlainVerdict verdict) = (findings.Instance, findings.Audit, findings.Verdict);
        string doubts = string.Join(' ', findings.Options.Doubts);
        yield return (new("agent"), line => line.Agent is int agent ? instance.Agents[agent] : "");
        yield return (new("item"), line => line.Item is int item ? instance.Items[item] : "");
        yield return (new("value", ColumnKind.Figure), line => line is (int agent, int item) ? Cell.Of(instance.Value(agent, item)) : "");
        if (explain)
        {
            yield return (new("explanation", ColumnKind.Prose), line => line.Introduces is int agent ? findings.Explanation(agent) : "");
        }

        // Readers know that there is no allocation by a lone warning in the last column, so nothing may follow it.
        if (audit is null)
        {
            Cell failure = new($"{verdict.Headline}. {verdict.Fairness} {doubts}".TrimEnd(), Tone: Tone.Bad);
            yield return (new("warning", ColumnKind.Prose), _ => failure);
            yield break;
        }

        // The warning is on every row, so that it survives sorting and filtering.
        if (findings.Failed || findings.Check is { Passed: false })
        {
            yield return (new("warning", ColumnKind.Prose), _ => new(verdict.Headline.ToUpperInvariant(), Tone: Tone.Bad));
        }

        if (audit.Allocation.Money is { } money)
        {
            yield return (new("money", ColumnKind.Figure), line => line.Introduces is int agent ? Cell.Exact(money[agent]) : "");
        }

        if (instance.Constraints.Kinds.HasFlag(ConstraintKinds.Pins))
        {
            yield return (new("pinned"), line => line is (int agent, int item) && instance.Constraints.IsPinned(agent, item) ? "yes" : "");
        }

        if (findings.Closed.Count > 0)
        {
            yield return (new("closed"), line => line.Item is int item && findings.IsClosed(item) ? "yes" : "");
        }

        if (findings.ChangedPairs is { } changes)
        {
            HashSet<(int, int)> added = [.. changes.Added];
            ChangeKind? KindOf(Line line) =>
                line is (int agent, int item) && added.Contains((agent, item)) ? ChangeKind.Added : line.Former?.Kind;
            yield return (new("change"), line => KindOf(line) is { } kind ? EnumNames.Id(kind) : "");
            yield return (new("former_agent"), line => line.Former?.Agent);
            yield return (new("former_item"), line => line.Former?.Item);
        }

        if (doubts.Length > 0)
        {
            yield return (new("doubt", ColumnKind.Prose), line => line.IsFirst ? new Cell(doubts, Tone: Tone.Caution) : "");
        }

        if (findings.RuleId is { } rule)
        {
            yield return (new("rule"), line => line.IsFirst ? rule : "");
        }

        if (findings.Seed is { } seed)
        {
            yield return (new("seed"), line => line.IsFirst ? seed : "");
        }
    }

    private static IEnumerable<Line> Lines(Findings findings)
    {
        if (findings.Audit?.Allocation is not { } allocation)
        {
            yield return new(null, null);
            yield break;
        }

        IEnumerable<Line> held = Enumerable.Range(0, findings.Instance.Agents.Count)
            .SelectMany(agent => allocation.Bundle(agent).Select(item => new Line(agent, item)).DefaultIfEmpty(new(agent, null)))
            .Concat(findings.Unallocated.Select(leftover => new Line(null, leftover.Item)));
        IEnumerable<Line> former = (findings.Changes?.Entries ?? []).Where(entry => entry.Kind != ChangeKind.Added)
            .Select(entry => new Line(null, null) { Former = entry });
        HashSet<int> seen = [];
        foreach ((int place, Line line) in
            (findings.Options.ByItem ? held.OrderBy(line => line.Item ?? int.MaxValue) : held).Concat(former).Index())
        {
            yield return line with { IsFirst = place == 0, Introduces = line.Agent is int agent && seen.Add(agent) ? agent : null };
        }
    }

    private readonly record struct Line(int? Agent, int? Item)
    {
        public bool IsFirst { get; init; }

        /// <summary>The agent, if this is her first row.</summary>
        public int? Introduces { get; init; }

        public ChangeList.Entry? Former { get; init; }
    }
}
