using Evenhand.Formats.Reading.Tables;

namespace Evenhand.Formats.Writing.Sheets;

/// <summary>
/// One row for each thing known about a division or a check. The headings and the names of the measures are kept for good.
/// </summary>
internal static class VerdictSheet
{
    public static Sheet Of(Findings findings, bool explain) => new(
        "Verdict",
        [new("measure"), new("value"), new("detail", ColumnKind.Prose)],
        Outcome(findings, findings.Options)
            .Concat(findings.Audit is { } audit ? Measures(findings, audit).Concat(Deep(findings, audit)) : [])
            .Concat(Notes(findings, explain)));

    private static IEnumerable<Cell[]> Outcome(Findings findings, WriteOptions options)
    {
        PlainVerdict verdict = findings.Verdict;
        yield return ["verdict", new(verdict.Headline, Tone: verdict.Tone), verdict.Fairness];
        yield return ["title", new(verdict.Title, Tone: verdict.Tone), ""];
        yield return ["grade", verdict.Grade is { } grade ? EnumNames.Id(grade) : "", ""];
        foreach (Advice advice in findings.Advice)
        {
            yield return ["advice", EnumNames.Id(advice.Kind), advice.Text];
        }

        if (options.Claims is { Proof: { } proof })
        {
            yield return ["status", "", proof];
        }

        if (findings.Check is { } check)
        {
            yield return ["passed", Cell.Answer(check.Passed, ifNo: Tone.Bad), ""];
        }

        if (findings.Division is { } division)
        {
            yield return ["rule", division.Rule.Id, division.Rule.Summary];
            yield return ["status", EnumNames.Id(division.Status), verdict.Proof];
        }

        if (findings.Seed is not null || verdict.Draw is not null)
        {
            yield return ["seed", findings.Seed, verdict.Draw];
        }

        foreach (ReadMessage doubt in options.Doubts)
        {
            yield return ["doubt", new(doubt.Kind, Tone: Tone.Caution), doubt.Text];
        }

        yield return ["input", options.Title, Sentences.WhatWasRead(findings.Instance)];
    }

    private static IEnumerable<Cell[]> Measures(Findings findings, Audit audit)
    {
        yield return ["welfare", Cell.Of(audit.Welfare), findings.Verdict.Cost];
        yield return ["max_welfare", Cell.Of(findings.MaxWelfare), ""];
        yield return ["price", Cell.Of(findings.Price), ""];
        yield return ["greatest_envy", Cell.Of(audit.GreatestEnvy), ""];
        if (findings.Division?.MinValue is { } floor)
        {
            yield return ["min_value", Cell.Of(floor), ""];
        }

        if (findings.Changes is { } changes)
        {
            yield return ["changes", Cell.Of(changes.Of(ChangeKind.Dropped).Count()), changes.Sentence()];
        }

        foreach (Transfer transfer in findings.Payments?.Settlement.Transfers ?? [])
        {
            yield return ["payment", Cell.Of(transfer.Amount), findings.Payments?.Sentence(transfer)];
        }

        if (findings.Division?.PriceBound is { } bound)
        {
            yield return ["price_bound", Cell.Of(bound), Sentences.PriceBound(bound)];
        }

        foreach (FairnessProperty property in EnumNames.Properties)
        {
            string evidence = Sentences.Evidence(audit, property, findings.Words);
            yield return [EnumNames.Id(property), Cell.Answer(audit.Verdicts[(int)property].Holds), evidence];
        }

        yield return ["assignments", Cell.Of(findings.Summary?.Assignments), string.Join(' ', Sentences.Summary(findings))];
        foreach (Violation violation in findings.Violations)
        {
            yield return ["violation", new(EnumNames.Id(violation.Kind), Tone: Tone.Bad), violation.Text];
        }

        foreach (string leftovers in Sentences.Leftovers(findings))
        {
            yield return ["unallocated", "", leftovers];
        }
    }

    private static IEnumerable<Cell[]> Deep(Findings findings, Audit audit)
    {
        IReadOnlyList<string> agents = findings.Instance.Agents;
        if (findings.Check is { IsDeep: true } check)
        {
            yield return ["pareto_optimal", Cell.Answer(check.IsParetoOptimal), Sentences.Pareto(check)];
        }

        if (findings.Check?.Dominating is { } better)
        {
            for (int agent = 0; agent < agents.Count; agent++)
            {
                yield return ["dominating", agents[agent], findings.Lists.Bundle(better, agent)];
            }
        }

        foreach ((int agent, MaximinShare share) in (findings.Shares ?? []).Index())
        {
            Rational value = audit.ValueOf(agent);
            yield return ["maximin_share_met", Cell.Answer(share.IsMetBy(value)),
                $"{agents[agent]} gets {Wording.Value(value)}; maximin share: {Sentences.Share(share)}."];
        }
    }

    private static IEnumerable<Cell[]> Notes(Findings findings, bool explain)
    {
        foreach (string note in findings.AllNotes())
        {
            yield return ["note", "", note];
        }

        if (explain && findings.Audit is not null)
        {
            foreach ((int agent, string name) in findings.Instance.Agents.Index())
            {
                yield return ["explanation", name, findings.Explanation(agent)];
            }
        }

        yield return ["format", Cell.Of(ResultFormat.VersionOf(findings)), ""];
    }
}
