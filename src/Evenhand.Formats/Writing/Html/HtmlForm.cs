using Evenhand.Formats.Writing.Sheets;

namespace Evenhand.Formats.Writing.Html;

/// <summary>Results as a report to hand on or print. The verdict comes first.</summary>
internal sealed class HtmlForm(Stream stream, WriteOptions options) : IResultForm
{
    public void Write(Findings findings)
    {
        string caption = HtmlPage.Dated(options.Title, options);

        // A week is printed on a page of its own, which could not say that the rota is not to be used.
        string? weeks = findings is { Verdict.IsFair: true, Audit.Allocation: var rota } ? WeekGrid.Html(rota, caption) : null;
        string kind = findings.Check is not null && options.Claims is null ? "Check of a division"
            : weeks is null ? "The division" : "The rota";
        using var page = new HtmlPage(stream, kind, options, weeks is null ? "" : WeekGrid.Css);
        page.Element("p", Sentences.WhatWasRead(findings.Instance), "aside");
        WriteVerdict(page, findings);
        WriteDoubts(page);
        page.List("Broken constraints", findings.Violations.Select(Sentences.Broken));
        if (findings.Audit is { } audit)
        {
            WriteChanges(page, findings);
            page.Markup(weeks ?? "");
            WriteHoldings(page, findings, audit);
            if (findings.Chances is { } chances)
            {
                page.Table(chances.ForPeople());
            }

            var shares = new ShareCards(findings, audit);
            HeatMap.Write(page, audit, findings.Words, shares.Compared);
            shares.Write(page);
            WriteTests(page, findings, audit);
        }

        page.List("Notes", findings.AllNotes());
        if (findings.RuleId is { } id)
        {
            page.Element("p", $"Rule: {id}. {Rule.Find(id)?.Summary} {Sentences.Seed(findings.Seed)}".TrimEnd(), "aside closing");
        }
    }

    public void Write(TradeoffSummary tradeoff)
    {
        using var page = new HtmlPage(stream, "What less envy costs", options);
        page.Element("p", Sentences.WhatWasRead(tradeoff.Tradeoff.Instance), "aside");
        page.Markup($"<section class=\"verdict {HtmlPage.ClassOf(tradeoff.Failure is null ? Tone.Plain : Tone.Bad)}\">");
        page.Element("p", tradeoff.Range(), "advice");
        page.Element("p", tradeoff.Coverage());
        page.Markup("</section>");
        WriteDoubts(page);
        if (tradeoff.Points.Count > 0)
        {
            TradeoffChart.Write(page, tradeoff);
            page.Table(TradeoffSheets.ForPeople(tradeoff));
            page.Element("p", $"{TradeoffSummary.Key} {tradeoff.Words.GradeKey}", "aside");
            foreach (Sheet shares in TradeoffSheets.Shares(tradeoff))
            {
                page.Table(shares);
            }
        }

        page.List("Notes", options.ReadingNotes.Concat(tradeoff.Notes.Select(note => note.Text)));
        page.Element("p", Sentences.Seed(tradeoff.Seed), "aside closing");
    }

    public void Write(Comparison comparison)
    {
        using var page = new HtmlPage(stream, "Comparison of rules", options);
        page.Element("p", Sentences.WhatWasRead(comparison.Instance), "aside");
        WriteDoubts(page);
        var words = new Vocabulary(comparison.Instance, options.Facts);
        foreach (Sheet group in DisplaySheets.Comparison(comparison, words))
        {
            page.Table(group);
        }

        page.Element("p", Sentences.ComparisonKey(comparison.Instance, words), "aside");
        page.List("Rules without a result", Sentences.Exceptions(comparison));
        page.List("What each rule does", comparison.Divisions.Select(division => $"{division.Rule.Id}: {division.Rule.Summary}"));
        page.List(
            "What each test means",
            EnumNames.Properties.Select(property => $"{EnumNames.Label(property)}: {words.Meaning(property)}."));
        page.List("Notes", options.ReadingNotes.Concat(Sentences.Notes(comparison, options.Facts).Select(note => note.Text)));
        page.Element("p", Sentences.Seed(Sentences.SeedOf(comparison)), "aside closing");
    }

    public void Write(IReadOnlyList<Rule> rules)
    {
        using var page = new HtmlPage(stream, "Ways to divide", options);
        foreach (Sheet group in DisplaySheets.Rules(rules))
        {
            page.Table(group);
        }
    }

    private static void WriteVerdict(HtmlPage page, Findings findings)
    {
        PlainVerdict verdict = findings.Verdict;
        page.Markup($"<section class=\"verdict {HtmlPage.ClassOf(verdict.Tone)}\">");
        string mark = verdict.Tone switch { Tone.Good => "✓", Tone.Caution => "▲", _ => "✕" };
        page.Markup($"<h2><span aria-hidden=\"true\">{mark}</span> {HtmlPage.Text(verdict.Title)}</h2>");
        page.Element("p", Sentences.Choices(findings));
        page.Element("p", verdict.Fairness);
        foreach (Advice advice in findings.Advice)
        {
            page.Element("p", advice.Text, "advice");
        }

        page.Element("p", verdict.Cost);
        page.Element("p", verdict.Proof);
        page.Element("p", verdict.Draw);
        page.Markup("</section>");
    }

    private void WriteDoubts(HtmlPage page) => page.List(Sentences.DoubtLead.TrimEnd('.'), options.Doubts.Select(doubt => doubt.Text));

    private static void WriteChanges(HtmlPage page, Findings findings)
    {
        if (findings.Changes is { } changes)
        {
            if (changes.Entries.Count > 0)
            {
                page.Table(ShareSheets.Changes(findings, changes));
            }

            page.Element("p", changes.Sentence(), "aside");
        }
    }

    private void WriteHoldings(HtmlPage page, Findings findings, Audit audit)
    {
        if (findings.FormsGroups || options.ByItem)
        {
            page.Table(ShareSheets.ByItem(findings, audit.Allocation));
        }

        Sheet byAgent = ShareSheets.ByAgent(findings, audit);
        page.Table(findings.Failed ? byAgent with { Name = "The least envious division found" } : byAgent);
        Sentences.Summary(findings).ForEach(sentence => page.Element("p", sentence, "aside"));
        page.List(Payments.Heading, findings.Payments?.Sentences() ?? []);
        page.Element("p", findings.Payments?.RoundingRemark, "aside");
        page.List(Sentences.LeftoverHeading(findings), findings.ListsLeftovers ? Sentences.Leftovers(findings) : []);
    }

    private static void WriteTests(HtmlPage page, Findings findings, Audit audit)
    {
        page.Table(DisplaySheets.Properties(audit, findings.Words));
        if (findings.Check is { IsDeep: true } check)
        {
            page.Element("p", Sentences.Pareto(check));
        }

        if (findings.Check?.Dominating is { } better)
        {
            page.Table(ShareSheets.Dominating(findings, audit, better));
        }

        if (findings.Shares is { } shares)
        {
            page.Table(DisplaySheets.Shares(audit, shares));
            page.Element(
                "p",
                "A maximin share is the most that a person could secure by cutting the items into piles, one each, and choosing last.",
                "aside");
        }
    }
}
