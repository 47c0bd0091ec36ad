using System.Text.Json;

namespace Evenhand.Formats.Writing.Json;

/// <summary>The fields of one division or check. docs/output.md describes each.</summary>
internal sealed class JsonFindings(Utf8JsonWriter json, Findings findings)
{
    private readonly WriteOptions options = findings.Options;
    private readonly IReadOnlyList<string> agents = findings.Instance.Agents;
    private readonly IReadOnlyList<string> items = findings.Instance.Items;

    public void Write()
    {
        if (findings.Division is { } division)
        {
            WriteDivision(division);
        }
        else if (findings.Check is { } check)
        {
            WriteCheck(check);
        }
    }

    private void WriteDivision(Division division)
    {
        json.WriteString("rule", division.Rule.Id);
        json.WriteString("seed", division.Seed);
        json.WriteString("order", division.Rule.TakesTurns ? (division.Options.Order ?? TurnOrder.Listed).Id : null);
        json.WriteBoolean("even_loads", division.Options.EvenLoads);
        json.WriteCount("max_changes", division.Options.MaxChanges);
        json.WriteString("status", EnumNames.Id(division.Status));
        json.WriteBoolean("succeeded", division.Succeeded);
        json.WriteString("reason", division.Reason);
        json.WriteObject("cause", division.Cause, cause =>
        {
            json.WriteString("kind", EnumNames.Id(cause.Kind));
            JsonRemarks.WriteSubjects(json, findings.Instance, cause.Agents, cause.Items);
        });
        WriteHoldings();
        WriteChances(division.Chances);
        json.WriteExact("welfare", division.Welfare);
        json.WriteExact("upper_bound", division.UpperBound);
        WriteMeasures();
        json.WriteExact("price_bound", division.PriceBound);
        json.WriteExact("greatest_envy_bound", division.GreatestEnvyBound);
        json.WriteExact("min_value", division.MinValue);
        json.WriteObject("objective", division.Objective, WriteObjective);
        WriteWords();
        WriteSeconds(division.Elapsed);
        if (options.Statistics)
        {
            json.WriteObject("statistics", division.Statistics, WriteStatistics);
        }
    }

    /// <summary>A chance can have hundreds of digits, and many people have the same one, so each is spelt once.</summary>
    private void WriteChances(IReadOnlyList<IReadOnlyList<(int Item, Rational Chance)>>? chances)
    {
        Dictionary<Rational, string> spelt = [];
        string Spell(Rational chance) => spelt.TryGetValue(chance, out string? text) ? text : spelt[chance] = chance.ToString();
        WriteEach("chances", agents, chances, (all, agent) =>
            json.WriteMap(agents[agent], all[agent], entry => json.WriteString(items[entry.Item], Spell(entry.Chance))));
    }

    private void WriteSeconds(TimeSpan time) => json.WriteNumber("seconds", Math.Round(time.TotalSeconds, 6));

    private void WriteStatistics(SearchStatistics statistics)
    {
        json.WriteNumber("nodes", statistics.Nodes);
        json.WriteNumber("pivots", statistics.Pivots);
        json.WriteObjects("methods", statistics.Methods, method =>
        {
            json.WriteString("name", method.Name);
            WriteSeconds(method.Time);
            json.WriteNumber("effort", method.Effort);
            json.WriteNumber("improvements", method.Improvements);
        });
        json.WriteObjects("bounds", statistics.Bounds, bound =>
        {
            json.WriteString("name", bound.Name);
            json.WriteExact("welfare", bound.Welfare);
        });
    }

    private void WriteCheck(Check check)
    {
        json.WriteBoolean("passed", check.Passed);
        json.WriteObjects("violations", check.Violations, violation =>
        {
            json.WriteString("kind", EnumNames.Id(violation.Kind));
            json.WriteString("agent", NameOf(agents, violation.Agent));
            json.WriteString("item", NameOf(items, violation.Item));
            json.WriteString("limit", violation.Missed?.Limit.Name);
            json.WriteExact("amount", violation.Missed?.Amount);
            json.WriteString("text", violation.Text);
        });
        WriteHoldings();
        json.WriteExact("welfare", check.Audit.Welfare);
        WriteMeasures();
        if (check.IsDeep)
        {
            WriteShares();
            json.WriteAnswer("pareto_optimal", check.IsParetoOptimal);
            json.WriteAllocation("dominating", check.Dominating);
        }

        WriteWords();
    }

    private void WriteHoldings()
    {
        Allocation? allocation = findings.Audit?.Allocation;
        json.WriteAllocation("allocation", allocation);
        if (options.ByItem)
        {
            WriteEach(
                "by_item",
                items,
                allocation,
                (held, item) => json.WriteTexts(items[item], held.Holders(item).Select(agent => agents[agent])));
        }

        IReadOnlyList<Leftover>? leftovers = allocation is null ? null : findings.Unallocated;
        json.WriteMap("unallocated", leftovers, leftover => json.WriteNumber(items[leftover.Item], leftover.Copies));
        json.WriteMap("unallocated_reasons", leftovers, leftover => json.WriteString(items[leftover.Item], leftover.Reason));
        WriteEach("values", agents, findings.Audit, (audit, agent) => json.WriteExact(agents[agent], audit.ValueOf(agent)));
        json.WriteMoney("money", findings.Instance, allocation?.Money);
        json.WriteObject("settlement", findings.Payments, WriteSettlement);
        json.WriteObject("changes", findings.Changes, WriteChanges);
        if (allocation is not null && findings.Instance.Constraints.Kinds.HasFlag(ConstraintKinds.Pins))
        {
            IEnumerable<int> PinsKept(int agent) => findings.Instance.Constraints.PinnedItems(agent).Intersect(allocation.Bundle(agent));
            WritePairs("pinned", agents.SelectMany((name, agent) => PinsKept(agent).Select(item => (name, items[item]))));
        }

        if (findings.Closed.Count > 0)
        {
            json.WriteTexts("closed", findings.Closed.Select(item => items[item]));
        }
    }

    private void WriteSettlement(Payments payments)
    {
        json.WriteString("currency", options.Facts?.Currency);
        json.WriteMoney("money", findings.Instance, payments.Settlement.Money);
        json.WriteObjects("transfers", payments.Settlement.Transfers, transfer =>
        {
            json.WriteString("payer", NameOf(agents, transfer.Payer));
            json.WriteString("payee", NameOf(agents, transfer.Payee));
            json.WriteExact("amount", transfer.Amount);
            json.WriteString("text", payments.Sentence(transfer));
        });
    }

    private void WriteChanges(ChangeList changes)
    {
        foreach (ChangeKind kind in Enum.GetValues<ChangeKind>())
        {
            WritePairs(EnumNames.Id(kind), changes.Of(kind).Select(entry => (entry.Agent, entry.Item)));
        }

        json.WriteString("text", changes.Sentence());
    }

    private void WritePairs(string name, IEnumerable<(string Agent, string Item)> pairs)
    {
        json.WriteStartArray(name);
        foreach ((string agent, string item) in pairs)
        {
            json.WriteStartArray();
            json.WriteStringValue(agent);
            json.WriteStringValue(item);
            json.WriteEndArray();
            json.FlushIfFull();
        }

        json.WriteEndArray();
    }

    private void WriteAlternative(Division alternative)
    {
        json.WriteString("rule", alternative.Rule.Id);
        json.WriteExact("welfare", alternative.Welfare);
        json.WriteExact("greatest_envy", alternative.Audit?.GreatestEnvy);
        json.WriteString("status", EnumNames.Id(alternative.Status));
        json.WriteString("grade", alternative.Audit is { } audit ? EnumNames.Id(audit.Grade) : null);
        json.WriteAllocation("allocation", alternative.Allocation);
        json.WriteMoney("money", findings.Instance, alternative.Allocation?.Money);
    }

    private void WriteMeasures()
    {
        json.WriteExact("penalty", findings.Audit?.Penalty);
        json.WriteObjects("missed_wishes", findings.Audit?.MissedWishes ?? [], missed =>
        {
            json.WriteString("name", missed.Limit.Name);
            json.WriteString("agent", NameOf(agents, missed.Agent));
            json.WriteString("item", NameOf(items, missed.Item));
            json.WriteExact("amount", missed.Amount);
            json.WriteString("text", missed.Text);
        });
        json.WriteExact("max_welfare", findings.MaxWelfare);
        json.WriteExact("price", findings.Price);
        json.WriteExact("welfare_loss", findings.MaxWelfare - findings.Audit?.Welfare);
        json.WriteExact("greatest_envy", findings.Audit?.GreatestEnvy);
        Verdict[]? verdicts = findings.Audit is { } audit
            ? Array.ConvertAll(EnumNames.Properties, property => audit.Verdicts[(int)property])
            : null;
        json.WriteMap("fairness", verdicts, verdict => json.WriteBoolean(EnumNames.Id(verdict.Property), verdict.Holds));
        json.WriteMap("witnesses", verdicts?.Where(verdict => !verdict.Holds), WriteWitness);
        json.WriteObject("summary", findings.Summary, WriteSummary);
        if (ChoiceCounts.Of(findings.Audit, options.Facts) is { } counts)
        {
            json.WriteObject("choices", counts, WriteChoices);
        }
    }

    private void WriteWitness(Verdict verdict) => json.WriteObject(EnumNames.Id(verdict.Property), verdict.Witness, witness =>
    {
        json.WriteString("agent", agents[witness.Agent]);
        json.WriteString("other", NameOf(agents, witness.Other));
        json.WriteString("item", NameOf(items, witness.Item));
        json.WriteString("own_item", NameOf(items, witness.OwnItem));
        json.WriteExact("has", witness.Has);
        json.WriteExact("needs", witness.Needs);
        json.WriteExact("shortfall", witness.Shortfall);
        json.WriteNumber("failures", verdict.Failures);
        json.WriteString("text", findings.Words.Evidence(witness));
    });

    private void WriteSummary(AllocationSummary summary)
    {
        json.WriteNumber("agents", agents.Count);
        json.WriteNumber("items", items.Count);
        json.WriteNumber("assignments", summary.Assignments);
        json.WriteCount("yes", summary.Yes);
        json.WriteCount("maybe", summary.Maybe);
        json.WriteNumber("no", summary.No);
        json.WriteNumber("fewest_items", summary.FewestItems);
        json.WriteNumber("most_items", summary.MostItems);
        json.WriteExact("lowest_value", Findings.LowestValue(findings.Audit));
        json.WriteTexts("unwanted_items", summary.UnwantedItems.Select(item => items[item]));
        json.WriteNumber("nothing_asked_for", summary.AgentsWithNothingAskedFor);
    }

    private void WriteChoices(ChoiceCounts counts)
    {
        json.WriteNumber("first", counts.First);
        json.WriteNumber("second", counts.Second);
        json.WriteNumber("third", counts.Third);
        json.WriteNumber("lower", counts.Lower);
        json.WriteNumber("none", counts.None);
    }

    private void WriteObjective(Objective objective)
    {
        json.WriteString("id", objective.Id);
        json.WriteString("description", objective.Description);
        json.WriteExact("value", objective.Value);
        json.WriteExact("upper_bound", objective.UpperBound);
        json.WriteCount("positive_agents", objective.PositiveAgents);
        WriteShares();
    }

    private void WriteShares() => WriteEach("maximin_shares", agents, findings.Shares, (shares, agent) =>
        json.WriteObject(agents[agent], shares[agent], share =>
        {
            json.WriteExact("at_least", share.AtLeast);
            json.WriteExact("at_most", share.AtMost);
            json.WriteAnswer("met", findings.Audit is { } audit ? share.IsMetBy(audit.ValueOf(agent)) : null);
        }));

    private void WriteWords()
    {
        json.WriteObject("alternative", findings.Division?.Alternative, WriteAlternative);
        JsonRemarks.WriteVerdict(json, findings);
        if (options.Explain)
        {
            WriteEach("explanations", agents, findings.Audit, (_, agent) => json.WriteString(agents[agent], findings.Explanation(agent)));
        }

        JsonRemarks.WriteDoubts(json, options);
        JsonRemarks.WriteNotes(json, options.ReadingNotes, findings.Notes, findings.Instance);
    }

    /// <summary>An object with a field for each agent or each item, or null if there is no source for them.</summary>
    private void WriteEach<T>(string name, IReadOnlyList<string> keys, T? source, Action<T, int> writeField)
        where T : class =>
        json.WriteMap(name, source is null ? null : Enumerable.Range(0, keys.Count), index => writeField(source!, index));

    private static string? NameOf(IReadOnlyList<string> names, int? index) => index is int known ? names[known] : null;
}
