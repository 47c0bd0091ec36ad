using Evenhand.Common;
using Evenhand.Formats.Reading.Tables;
using static Evenhand.Formats.Writing.Wording;

namespace Evenhand.Formats.Writing;

/// <summary>The sentences around the verdict that several forms share.</summary>
internal static class Sentences
{
    public const string DoubtLead = "Check how the file was read.";

    private const int FirstNames = 3;
    private const int NamesShown = 12;
    private const int ReasonsShown = 10;

    public static string WhatWasRead(Instance instance)
    {
        static string Some(IReadOnlyList<string> names) =>
            names.Count == 0 ? "" : $" ({CommaList(names.Count, FirstNames, place => names[place])})";
        string size = $"{English.People(instance.Agents.Count)}{Some(instance.Agents)} and {English.Count(instance.Items.Count, "item")}"
            + $"{Some(instance.Items)}";
        ConstraintKinds kinds = instance.Constraints.Kinds;
        return kinds == ConstraintKinds.None ? $"{size}." : $"{size}, with {English.List(ConstraintNames.Of(kinds), NamesShown)}.";
    }

    /// <summary>"Rule: best-ef1. Seed: 3 17 22", or the part of it that is known.</summary>
    public static string? RuleAndSeed(string? ruleId, string? seed) =>
        ruleId is null ? Seed(seed) : seed is null ? $"Rule: {ruleId}" : $"Rule: {ruleId}. {Seed(seed)}";

    public static string? Seed(string? seed) => seed is null ? null : $"Seed: {seed}";

    /// <summary>Null if no rule drew anything.</summary>
    public static string? SeedOf(Comparison comparison) =>
        comparison.Divisions.Select(division => division.Seed).OfType<string>().FirstOrDefault();

    public static string ComparisonKey(Instance instance, Vocabulary words)
    {
        string total = words.IsWork ? "Burden is what the chores cost in all." : "Welfare is the total value.";
        string loss = instance.HasNegativeValues
            ? "Loss is how far that is from the best with fairness ignored."
            : "Price is the highest welfare possible divided by it.";
        string lowest = words.IsWork ? $"Heaviest is the largest burden that anyone has{words.MoneyIncluded}."
            : $"Lowest is what the worst-off person gets{words.MoneyIncluded}.";
        return $"{total} {loss} {lowest} {words.GradeKey} PROP is proportional. "
            + "A result is proved best by the rule's own aim, stopped short of a proof, or built without a search.";
    }

    /// <summary>What an organiser acts on: how many assignments were wanted, the loads, the floor, and what nobody asked for.</summary>
    public static List<string> Summary(Findings findings)
    {
        if (findings.Summary is not { } summary || findings.Instance.Items.Count == 0)
        {
            return [];
        }

        (Vocabulary words, InputFacts? facts) = (findings.Words, findings.Options.Facts);
        string wanted = facts is { ValuesWereWords: true } && summary is { Yes: int yes, Maybe: int maybe }
            ? $": {English.Number(yes)} yes, {English.Number(maybe)} maybe, {English.Number(summary.No)} no"
            : words.IsWork ? ""
            : (summary.No > 0 ? $", {English.Number(summary.No)} of no value to the holder" : "") + Disliked(findings);
        string item = words.IsWork ? "chore" : "item";
        string loads = summary.FewestItems == summary.MostItems
            ? English.Count(summary.MostItems, item)
            : summary.MostItems == 1 ? $"at most 1 {item}"
            : $"{English.Number(summary.FewestItems)} to {English.Count(summary.MostItems, item)}";
        string?[] sentences =
        [
            $"{English.Count(summary.Assignments, "assignment")}{wanted}. Each person has {loads}.",
            Choices(findings),
            findings.Division is { MinValue: { } floor, Succeeded: true } division ? Floor(floor, division, words) : null,
            summary.UnwantedItems.Count == 0 || words.IsWork ? null
                : $"Nobody asked for {English.Count(summary.UnwantedItems.Count, "item")}: "
                    + $"{CommaList(summary.UnwantedItems, findings.Instance.Items, NamesShown)}.",
        ];
        return [.. sentences.OfType<string>()];
    }

    /// <summary>How many got their first, second and third choice; null unless the values were ranks.</summary>
    public static string? Choices(Findings findings) =>
        ChoiceCounts.Of(findings.Audit, findings.Options.Facts)?.Sentence(someHoldSeveral: findings.Summary?.MostItems > 1);

    /// <summary>One sentence for each reason why copies are left over.</summary>
    public static IEnumerable<string> Leftovers(Findings findings)
    {
        string Name(Leftover leftover) => findings.Instance.Items[leftover.Item]
            + (findings.Instance.Constraints.Copies(leftover.Item) > 1 && !findings.IsClosed(leftover.Item)
                ? $" ({English.Number(leftover.Copies)} left)"
                : "");
        Leftover[][] groups = [.. findings.Unallocated.GroupBy(leftover => leftover.Reason, (_, group) => group.ToArray())];
        IEnumerable<string> sentences = groups.Take(ReasonsShown)
            .Select(group => $"{(group.Length == 1 ? "" : "Each of ")}{English.List(group.Select(Name), NamesShown)} {group[0].Reason}.");
        int others = groups.Skip(ReasonsShown).Sum(group => group.Length);
        return others == 0
            ? sentences
            : sentences.Append($"{English.Count(others, "more item")}, for other reasons. The JSON form gives each.");
    }

    public static string LeftoverHeading(Findings findings)
    {
        long copies = findings.Unallocated.Sum(leftover => (long)leftover.Copies);
        string items = English.Count(findings.Unallocated.Count, findings.Words.IsWork ? "chore" : "item");
        string closed = findings.Closed.Count > 0 ? $", {English.Number(findings.Closed.Count)} of them closed" : "";
        return findings.FormsGroups
            ? $"Not filled: {English.Count(copies, "place")} in {items}{closed}"
            : findings.Instance.Constraints.Kinds.HasFlag(ConstraintKinds.Copies)
                ? $"Left over: {English.Copies(copies)} of {items}{closed}"
            : $"Left over: {items}{closed}";
    }

    /// <summary>What the property means if it holds, and its worst failure if not.</summary>
    public static string Evidence(Audit audit, FairnessProperty property, Vocabulary words) => audit.Verdicts[(int)property] switch
    {
        { Witness: { } witness, Failures: 1 } => $"{words.Evidence(witness)}.",
        { Witness: { } witness, Failures: long failures } => $"{words.Evidence(witness)}; the worst of {English.Number(failures)} cases.",
        { Property: FairnessProperty.Proportional or FairnessProperty.Prop1 } =>
            $"{words.Meaning(property)}{Caveats.OnProportions(audit.Allocation.Instance)}.",
        _ => $"{words.Meaning(property)}{Caveats.OnEnvy(audit.Allocation)}.",
    };

    /// <summary>A broken constraint as a sentence. One that starts with a name keeps its spelling.</summary>
    public static string Broken(Violation violation) => violation is { Agent: null, Item: null, Text: [char first, .. var rest] }
        ? $"{char.ToUpperInvariant(first)}{rest}."
        : $"{violation.Text}.";

    public static string Share(MaximinShare share) =>
        share.IsExact ? Value(share.AtLeast) : $"not decided ({Value(share.AtLeast)} to {Value(share.AtMost)})";

    public static string Pareto(Check check) => check.IsParetoOptimal switch
    {
        true => $"Pareto optimal: "
            + $"no other {Caveats.Divisions(check.Audit.Allocation.Instance)} is better for someone and worse for nobody.",
        false => "Not Pareto optimal: another division is better for someone and worse for nobody.",
        null => "Pareto optimality was not decided.",
    };

    public static string PriceBound(Rational bound)
    {
        // Fractions such as 12/11 have no exact decimal, and a bound must not be shown rounded down.
        string shown = bound.ToDisplayString() is var text && text.StartsWith('≈') ? bound.ToString() : text;
        return $"With ternary values and equal totals, the highest total value is proved to be at most {shown} times this rule's.";
    }

    public static string Supports(Rule rule)
    {
        IReadOnlyList<string> supported = ConstraintNames.Of(rule.Supports);
        IReadOnlyList<string> refused = ConstraintNames.Of(~rule.Supports);
        return refused.Count == 0 ? "every constraint"
            : supported.Count == 0 ? "no constraints"
            : refused.Count < supported.Count ? $"every constraint except {string.Join(", ", refused)}"
            : string.Join(", ", supported);
    }

    /// <summary>
    /// The notes of a comparison, each once. Those on a lost guarantee or a draw are left out: they are about one rule's result.
    /// </summary>
    public static IEnumerable<ResultNote> Notes(Comparison comparison, InputFacts? facts) =>
        ResultNote.Of(comparison.Divisions.SelectMany(division => division.Notes).Where(note => note.Kind != NoteKind.NoGuarantee), facts)
            .Where(note => !note.IsOnTheDraw)
            .DistinctBy(note => note.Text);

    public static string? Refusal(Comparison comparison, Rule rule) =>
        rule.RefusalOf(comparison.Instance, comparison.Divisions is [{ } first, ..] ? first.Options with { Order = null } : new());

    /// <summary>Why some rules of a comparison failed, and why others were not run.</summary>
    public static IEnumerable<string> Exceptions(Comparison comparison) => comparison.Divisions
        .Where(division => !division.Succeeded)
        .GroupBy(division => (division.Reason, HasFigures: division.Audit is not null), division => division.Rule.Id)
        .Select(
            rules => $"{string.Join(", ", rules)}: "
                + $"{rules.Key.Reason}{(rules.Key.HasFigures ? " The figures are for the least envious division found." : "")}")
        .Concat(RuleGroups.Of(comparison.Refused, rule => rule)
            .Select(rules => $"Not run: {string.Join("; ", Refusals(comparison, rules))}."));

    /// <summary>A refusal starts with its rule's id, so the rules that refuse for one reason can share it.</summary>
    private static IEnumerable<string> Refusals(Comparison comparison, IEnumerable<Rule> rules) => rules
        .GroupBy(rule => Refusal(comparison, rule)?[rule.Id.Length..], rule => rule.Id)
        .Select(ids => ids.First() + (ids.Count() > 1 ? $" (like {English.List(ids.Skip(1), NamesShown)})" : "") + ids.Key);

    private static string Floor(Rational floor, Division division, Vocabulary words)
    {
        string bound = words.IsWork
            ? $"Nobody's burden{(words.HasMoney ? ", money aside," : "")} is above {words.Worth(floor)}"
            : $"Everyone's items are worth at least {words.Worth(floor)}";
        return $"{bound}, the best floor {(division.Status == DivisionStatus.Optimal ? $"that {division.Rule.Id} can meet" : "found")}.";
    }

    private static string Disliked(Findings findings)
    {
        Instance instance = findings.Instance;
        int count = instance.HasNegativeValues && findings.Audit?.Allocation is { } allocation
            ? Enumerable.Range(0, instance.Agents.Count).Sum(agent =>
                allocation.Bundle(agent).Count(item => instance.Value(agent, item).Sign < 0))
            : 0;
        return count > 0 ? $", {English.Number(count)} that the holder would rather not have" : "";
    }
}
