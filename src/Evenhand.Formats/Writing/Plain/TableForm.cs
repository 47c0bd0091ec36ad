using Evenhand.Common;
using Evenhand.Formats.Writing.Sheets;

namespace Evenhand.Formats.Writing.Plain;

/// <summary>Results as text for a terminal. The verdict comes last, where it is still on the screen after a long list.</summary>
internal sealed class TableForm(Stream stream, WriteOptions options) : IResultForm
{
    private const int ViolationsShown = 20;
    private const int Indent = 2;

    public void Write(Findings findings)
    {
        using TextPage page = Open(findings.Instance);
        page.Paragraph(Sentences.RuleAndSeed(findings.RuleId, findings.Seed));
        if (findings.Audit is { } audit)
        {
            if (findings.Chances is { } chances)
            {
                page.BlankLine();
                page.Table(chances.ForPeople());
            }

            WriteHoldings(page, findings, audit);
            if (findings.Check is { } check)
            {
                WriteCheck(page, findings, check);
            }

            if (findings.Shares is { } shares)
            {
                page.BlankLine();
                page.Table(DisplaySheets.Shares(audit, shares));
            }

            if (options.Explain)
            {
                WriteExplanations(page, findings);
            }
        }

        PlainVerdict verdict = findings.Verdict;
        page.BlankLine();
        page.Paragraph($"{(verdict.IsFair ? verdict.Title : verdict.Title.ToUpperInvariant())}.", verdict.Tone, verdict.Fairness);
        page.Paragraph(verdict.Cost);
        page.Paragraph(verdict.Proof);
        page.Paragraph(findings.OnTheDraw is { } note ? $"{note.Text} {options.RemedyOfNote?.Invoke(note.Kind)}" : null);
        foreach (Advice advice in findings.Advice)
        {
            page.BlankLine();
            page.Paragraph($"{advice.Text} {options.RemedyOf?.Invoke(advice.Kind)}");
        }

        WriteDoubts(page);
    }

    public void Write(TradeoffSummary tradeoff)
    {
        using TextPage page = Open(tradeoff.Tradeoff.Instance);
        page.Paragraph(Sentences.Seed(tradeoff.Seed));
        if (tradeoff.Points.Count > 0)
        {
            foreach (Sheet sheet in TradeoffSheets.Shares(tradeoff).Append(TradeoffSheets.ForPeople(tradeoff)))
            {
                page.BlankLine();
                page.Paragraph(sheet.Name, Tone.Strong);
                page.Table(sheet);
            }

            page.BlankLine();
            page.Paragraph($"{TradeoffSummary.Key} {tradeoff.Words.GradeKey}");
        }

        page.BlankLine();
        page.Paragraph(tradeoff.Range(), tradeoff.Failure is null ? Tone.Plain : Tone.Bad);
        page.Paragraph(tradeoff.Coverage());
        WriteDoubts(page);
    }

    public void Write(Comparison comparison)
    {
        using TextPage page = Open(comparison.Instance);
        page.Paragraph(Sentences.Seed(Sentences.SeedOf(comparison)));
        var words = new Vocabulary(comparison.Instance, options.Facts);
        foreach (Sheet group in DisplaySheets.Comparison(comparison, words))
        {
            page.BlankLine();
            page.Paragraph(group.Name, Tone.Strong);
            page.Table(group);
        }

        page.BlankLine();
        page.Paragraph(Sentences.ComparisonKey(comparison.Instance, words));
        foreach (string exception in Sentences.Exceptions(comparison))
        {
            page.Paragraph(exception);
        }

        WriteDoubts(page);
    }

    public void Write(IReadOnlyList<Rule> rules)
    {
        using var page = new TextPage(stream, options.Width, options.Color);
        foreach ((int place, IGrouping<string, Rule> group) in RuleGroups.Of(rules, rule => rule).Index())
        {
            if (place > 0)
            {
                page.BlankLine();
            }

            page.Paragraph(group.Key.ToUpperInvariant(), Tone.Strong);
            foreach (Rule rule in group)
            {
                page.BlankLine();
                page.Paragraph(rule == Rule.All[0] ? $"{rule.Id} (the default)" : rule.Id, Tone.Strong);
                page.Paragraph(rule.Summary, indent: Indent);
                page.Paragraph($"Guarantee: {rule.Guarantee}", indent: Indent);
                page.Paragraph($"Supports: {Sentences.Supports(rule)}.", indent: Indent);
                page.Paragraph(rule.SupportsNegativeValues ? "Takes chores too." : "Takes no chores.", indent: Indent);
            }
        }
    }

    private TextPage Open(Instance instance)
    {
        var page = new TextPage(stream, options.Width, options.Color);
        page.Paragraph(options.Title is null ? "Read" : $"{options.Title}:", Tone.Strong, Sentences.WhatWasRead(instance));
        return page;
    }

    private void WriteDoubts(TextPage page)
    {
        foreach (ReadMessage doubt in options.Doubts)
        {
            page.BlankLine();
            page.Paragraph(Sentences.DoubtLead, Tone.Caution, doubt.Text);
        }
    }

    private void WriteHoldings(TextPage page, Findings findings, Audit audit)
    {
        page.BlankLine();
        if (findings.Failed)
        {
            page.Paragraph($"{findings.Verdict.Headline.ToUpperInvariant()}: {PlainVerdict.OnlyLeastEnvious}", Tone.Bad);
        }

        // With one item each, the groups say all that a list by person would.
        bool byItem = options.ByItem || findings is { FormsGroups: true, Summary: { FewestItems: 1, MostItems: 1 }, Payments: null };
        page.Table(byItem ? ShareSheets.ByItem(findings, audit.Allocation) : ShareSheets.ByAgent(findings, audit));
        if (findings.FormsGroups && !byItem)
        {
            page.BlankLine();
            page.Table(ShareSheets.ByItem(findings, audit.Allocation));
        }

        WritePaymentsAndChanges(page, findings);
        if (findings.ListsLeftovers)
        {
            page.BlankLine();
            page.Paragraph(Sentences.LeftoverHeading(findings), Tone.Caution);
            foreach (string leftovers in Sentences.Leftovers(findings))
            {
                page.Paragraph(leftovers, indent: Indent);
            }
        }

        if (Sentences.Summary(findings) is { Count: > 0 } summary)
        {
            page.BlankLine();
            summary.ForEach(sentence => page.Paragraph(sentence));
        }

        if (!byItem && findings.Summary?.MostItems > ShareLists.NamesShown + 1)
        {
            page.Paragraph("Long lists are cut short here. The CSV and JSON forms have every item.");
        }
    }

    private static void WritePaymentsAndChanges(TextPage page, Findings findings)
    {
        if (findings.Payments is { } payments)
        {
            page.BlankLine();
            page.Paragraph(Payments.Heading, Tone.Strong);
            foreach (string sentence in payments.Sentences().Append(payments.RoundingRemark).OfType<string>())
            {
                page.Paragraph(sentence, indent: Indent);
            }
        }

        if (findings.Changes is { } changes)
        {
            page.BlankLine();
            if (changes.Entries.Count > 0)
            {
                page.Table(ShareSheets.Changes(findings, changes));
                page.BlankLine();
            }

            page.Paragraph(changes.Sentence());
        }
    }

    private static void WriteCheck(TextPage page, Findings findings, Check check)
    {
        page.BlankLine();
        page.Table(DisplaySheets.Properties(check.Audit, findings.Words));
        if (check.Violations.Count > 0)
        {
            page.BlankLine();
            page.Paragraph("Broken constraints", Tone.Bad);
            foreach (Violation violation in check.Violations.Take(ViolationsShown))
            {
                page.Paragraph(Sentences.Broken(violation), indent: Indent);
            }

            if (check.Violations.Count > ViolationsShown)
            {
                page.Paragraph(
                    $"And {English.Number(check.Violations.Count - ViolationsShown)} more. The CSV and JSON forms list them all.",
                    indent: Indent);
            }
        }

        if (check.IsDeep)
        {
            page.BlankLine();
            page.Paragraph(Sentences.Pareto(check));
        }

        if (check.Dominating is { } better)
        {
            page.Table(ShareSheets.Dominating(findings, check.Audit, better));
        }
    }

    private static void WriteExplanations(TextPage page, Findings findings)
    {
        IReadOnlyList<string> agents = findings.Instance.Agents;
        for (int agent = 0; agent < agents.Count; agent++)
        {
            page.BlankLine();
            page.Paragraph(agents[agent], Tone.Strong);
            page.Paragraph(findings.Explanation(agent), indent: Indent);
        }
    }
}
