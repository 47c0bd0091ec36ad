using Evenhand.Common;
using static Evenhand.Formats.Writing.Wording;

namespace Evenhand.Formats.Writing;

/// <summary>Says what is proved about a rule's successful result, and over which divisions.</summary>
internal sealed class ProofSentence(Division division, Vocabulary words)
{
    private const string Stopped = "Not proved best: the search was stopped.";

    private readonly Instance instance = division.Instance;
    private readonly Priorities priorities = new(division.Options);

    public string Text => division switch
    {
        { Status: DivisionStatus.Constructed } => Constructed(),
        { Objective: { } objective } => OnObjective(objective),
        { GreatestEnvyBound: { } least } => OnLeastEnvy(least),
        _ when division.Rule == Rule.LeastEnvy => OnPointOfATradeoff(),
        _ => OnWelfare(),
    };

    private bool IsOptimal => division.Status == DivisionStatus.Optimal;

    private string BetterTotal => $"a {words.Better} {Total}";

    private string Total => Caveats.HasWishes(instance) ? $"{words.Total} after missed wishes" : words.Total;

    /// <summary>"EF1 division of all the items with no more changes", to follow "no".</summary>
    public string Rivals(FairnessProperty? property, params string[] conditions)
    {
        string[] kept = [.. priorities.Kept, .. conditions];
        return kept.Length == 0 ? Field(property) : $"{Field(property).TrimEnd(',')}, with {English.List(kept)},";
    }

    private string Field(FairnessProperty? property)
    {
        bool isNarrowed = priorities.Any || division.Rule == Rule.LeastEnvy;

        // Under a partial handout, loads are evened out among the divisions that hand out what the best total needs.
        string count = division.Options.EvenLoads && instance.Constraints.Handout == Handout.Partial ? ", with as many copies," : "";
        string divisions = Caveats.Divisions(instance, property, isNarrowed);
        bool isAmongSettled = division.Rule == Rule.BestEf1 && division.Audit is { IsSettled: true, Allocation.Money: not null }
            && Enumerable.Range(0, instance.Agents.Count).Any(agent => instance.Constraints.MaxPayment(agent) is not null);
        string settled = isAmongSettled ? ", in which nobody envies someone who could give up money," : "";
        return new[] { settled, count, priorities.Budget }.Aggregate(
            divisions, (text, clause) => clause == "" ? text : text.TrimEnd(',') + clause);
    }

    /// <summary>The proof of an optimum that has several aims, one after another.</summary>
    private string InOrder(FairnessProperty? property, params string[] ownAims) =>
        $"Proved best: of any {Field(property).TrimEnd(',')}, it has {string.Join(", and then ", [.. priorities.Aims, .. ownAims])}.";

    private string Constructed()
    {
        string standing = division.Welfare == division.MaxWelfare
            ? $"{division.Rule.Id} does not search, but here no {Caveats.Divisions(instance)} has {BetterTotal}."
            : $"Not proved best: {division.Rule.Id} does not search for the {words.Best} {words.Total}.";
        return division.PriceBound is { } priceBound ? $"{standing} {Sentences.PriceBound(priceBound)}" : standing;
    }

    private string OnWelfare()
    {
        FairnessProperty? property = division.Rule.GuaranteeFor(instance);
        return !IsOptimal ? OnBound(Rivals(property), settlesAll: priorities.Aims.Count == 0)
            : priorities.Aims.Count > 0 ? InOrder(property, $"the {words.Best} {Total}")
            : $"Proved best: no {Field(property)} has {BetterTotal}.";
    }

    private string OnBound(string rivals, bool settlesAll)
    {
        if (division.UpperBound is not { } bound || division.Welfare - division.Audit?.Penalty is not { } welfare)
        {
            return Stopped;
        }

        (string beyond, string more) = words.IsWork ? ("below", "less") : ("above", "more");
        return bound > welfare
            ? $"{Stopped} No {rivals} has a total{(Caveats.HasWishes(instance) ? ", after missed wishes," : "")} "
                + $"{beyond} {words.Worth(bound)}, "
                + $"so at most {words.Amount(bound - welfare)} {more} is possible."
            : settlesAll ? $"The search was stopped short of a full proof, though no {rivals} has {BetterTotal}."
            : $"{Stopped} No {rivals} has {BetterTotal}.";
    }

    private string OnLeastEnvy(Rational least)
    {
        Rational envy = division.Audit?.GreatestEnvy ?? 0;
        if (IsOptimal)
        {
            return priorities.Aims.Count > 0 ? InOrder(FairnessProperty.Ef1, "the least envy", $"the {words.Best} {Total}")
                : envy.Sign == 0 ? $"Proved best: no {Field(FairnessProperty.EnvyFree)} has {BetterTotal}."
                : $"Proved best: no {Field(FairnessProperty.Ef1)} has less envy, and none with as little has {BetterTotal}.";
        }

        if (envy.Sign == 0)
        {
            return OnBound(Rivals(FairnessProperty.EnvyFree), settlesAll: priorities.Aims.Count == 0);
        }

        // A bound must not be shown rounded up.
        var shown = new Rational(least.Numerator * 1000 / least.Denominator, 1000);
        string standing = envy == least ? $"no {Rivals(FairnessProperty.Ef1)} has less"
            : shown.Sign > 0 ? $"no {Rivals(FairnessProperty.Ef1)} has less than {Percent(shown, 1)}"
            : "less is not ruled out";
        return $"{OnBound(Rivals(FairnessProperty.Ef1, "no more envy"), settlesAll: false)} "
            + $"The greatest envy is {Percent(envy, 1)} of that person's total, and {standing}.";
    }

    private string OnPointOfATradeoff() => IsOptimal
        ? $"Proved: no {Rivals(FairnessProperty.Ef1)} does better on {words.Total} or on envy without doing worse on the other."
        : Stopped;

    private string OnObjective(Objective objective)
    {
        // A product over fewer people could be higher, and a share that is not decided counts at its highest.
        string whose = objective.PositiveAgents is int positive && positive < instance.Agents.Count
            ? $" of the {English.People(positive)} with something of value"
            : "";
        string atLeast = objective.Shares?.Any(share => !share.IsExact) == true ? "at least " : "";
        string weighted = Caveats.HasEntitlements(instance) ? ", allowing for entitlements," : "";

        // The lowest value is the only objective that is defined for work.
        string measure = words.IsWork ? "heaviest burden" : objective.Description;
        string Figure(Rational value) => objective.Id == "lowest_value" ? words.Worth(value) : Value(value);
        string reached = $"{measure}{whose}{weighted} is {atLeast}{Figure(objective.Value)}";
        if (IsOptimal)
        {
            string first = priorities.Aims.Count > 0 ? $"{InOrder(null)} Then" : "Proved best";
            return $"{first} for {division.Rule.Id}: the {reached}, and no {Rivals(null)} does better.";
        }

        string among = priorities.Any ? $" in any {Rivals(null).TrimEnd(',')}" : "";
        return objective.UpperBound is { } ceiling
            ? $"{Stopped} The {reached}, and cannot be {(words.IsWork ? "below" : "above")} {Figure(ceiling)}{among}."
            : $"{Stopped} The {reached}.";
    }
}
