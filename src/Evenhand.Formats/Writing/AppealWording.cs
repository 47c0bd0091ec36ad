using Evenhand.Common;

namespace Evenhand.Formats.Writing;

/// <summary>The answer to an appeal, in sentences that can be sent to whoever asked.</summary>
internal sealed class AppealWording
{
    private const int OthersShown = 10;

    private readonly Appeal appeal;
    private readonly Instance instance;
    private readonly Vocabulary words;
    private readonly ShareLists lists;

    public AppealWording(Appeal appeal, InputFacts? facts)
    {
        this.appeal = appeal;
        instance = appeal.Audit.Allocation.Instance;
        words = new(instance, facts);
        lists = new(instance, facts, words);
    }

    public string Question => $"Why did {Person} not get {Item}?";

    public string Answer => appeal.Reason switch
    {
        AppealReason.Held => $"{words.Subject(appeal.Agent)} has {Item}.",
        AppealReason.Turn or AppealReason.Draw when appeal.IsReproduced == false => $"{NotReproduced} {WhoHasIt}",
        AppealReason.Tie => $"It was a tie: a division that gives {Item} to {Person} is just as good. {HowTheTieWasBroken()}",
        AppealReason.Costs => $"{GivingIt} {WhatItCosts()}",
        AppealReason.Unfair => Unfair(),
        AppealReason.Limit => Limit(),
        AppealReason.Turn => $"The rule {appeal.Rule.Id} does not weigh one claim against another: it takes people in turn, "
            + $"{(appeal.Seed is null ? "in the order listed" : $"in an order drawn{WithTheSeed}")}. {WhoHasIt}",
        AppealReason.Draw => Draw(),
        AppealReason.NotBest => $"This is not the best division by the rule {appeal.Rule.Id}: one that gives {Item} to {Person} is better. "
            + "It may have been changed by hand, made with other settings, or stopped before the best was found.",
        _ => Unknown(),
    };

    /// <summary>What would change in the division that gives it to her: a line for her, and one for each other, losers first.</summary>
    public IEnumerable<string> Consequences()
    {
        if (appeal.Alternative is not { } other)
        {
            return [];
        }

        int[] losers = [.. appeal.Losers.Where(loser => loser != appeal.Agent)];
        IEnumerable<int> moved = Enumerable.Range(0, instance.Agents.Count)
            .Where(agent => agent != appeal.Agent && !appeal.Audit.Allocation.Bundle(agent).SequenceEqual(other.Allocation.Bundle(agent)));
        int[] others = [.. losers.Union(moved)];
        IEnumerable<string> lines = others.Take(OthersShown).Prepend(appeal.Agent).Select(agent => Change(agent, other));
        string rest = $"It would change things for {English.Number(others.Length - OthersShown)} more, "
            + $"of whom {English.Number(Math.Max(0, losers.Length - OthersShown))} would be worse off.";
        return lines.Concat(others.Length > OthersShown ? [rest] : losers.Length == 0 ? ["Nobody else would be worse off."] : []);
    }

    public string Text => string.Join(' ', Consequences().Prepend(Answer));

    private string Person => words.Person(appeal.Agent);

    private string Item => words.Item(appeal.Item);

    private string GivingIt => $"Giving {Item} to {Person}";

    private string WithTheSeed => appeal.Seed is { } seed ? $" with the seed '{seed}'" : "";

    private string NotReproduced => $"The rule {appeal.Rule.Id} does not give this division with these answers and settings"
        + $"{(appeal.Seed is { } seed ? $" and the seed '{seed}'" : "")}, so it cannot account for it. "
        + "One of them, or the division, has changed.";

    private IReadOnlyList<int> Holders => appeal.Audit.Allocation.Holders(appeal.Item);

    private string WhoHasIt => $"It went to {(Holders.Count == 0 ? "nobody" : English.List(Holders.Select(words.Person)))}.";

    private string HowTheTieWasBroken()
    {
        Audit other = appeal.Alternative!;
        string[] winners = [.. Holders.Except(other.Allocation.Holders(appeal.Item)).Select(words.Person)];
        long Unevenness(Audit audit) =>
            instance.Agents.Select((_, agent) => (long)audit.Allocation.Bundle(agent).Count).Sum(load => load * load);
        return appeal.IsReproduced == false ? NotReproduced
            : appeal.Rule == Rule.BestEf1 && other.GreatestEnvy > appeal.Audit.GreatestEnvy ? "It leaves more envy, and ties go to less."
            : Unevenness(other) > Unevenness(appeal.Audit) ? "It spreads the items less evenly, and this one was kept."
            : appeal.Seed is null ? WhoHasIt
            : winners.Length > 0 ? $"The draw{WithTheSeed} went to {English.List(winners)}."
            : $"The draw{WithTheSeed} fell on this one.";
    }

    private string WhatItCosts()
    {
        (Audit audit, Audit other) = (appeal.Audit, appeal.Alternative!);
        string loss = other.Welfare < audit.Welfare
            ? $"{(words.IsWork ? "raise" : "lower")} the {words.Total} by {words.Amount(audit.Welfare - other.Welfare)}, "
                + $"from {words.Worth(audit.Welfare)} to {words.Worth(other.Welfare)}"
            : "";
        string? first = appeal.DecidingAim switch
        {
            AimKind.Copies =>
                $"leave {English.Count(audit.Summarize().Assignments - other.Summarize().Assignments, "more place")} unfilled",
            AimKind.Settled => "leave envy that no payment can end",
            AimKind.Welfare when other.Penalty > audit.Penalty =>
                $"miss wishes that cost {words.Amount(other.Penalty - audit.Penalty)} more",
            AimKind.MinValue => "leave the worst-off person with less",
            AimKind.Changes => "take more changes from the previous division",
            AimKind.EvenLoads => "make the loads less even",
            AimKind.GreatestEnvy => "leave more envy",
            AimKind.Objective => $"do worse by the rule {appeal.Rule.Id}",
            _ => null,
        };
        string offset = other.Penalty < audit.Penalty && loss.Length > 0
                ? $" It would save {words.Amount(audit.Penalty - other.Penalty)} in missed wishes."
            : other.Penalty > audit.Penalty && other.Welfare > audit.Welfare
                ? $" The {words.Total} would gain {words.Amount(other.Welfare - audit.Welfare)}."
            : "";
        return (first is null ? $"would {loss}." : loss.Length > 0 ? $"would {first}, and {loss}." : $"would {first}.") + offset;
    }

    private string Unfair()
    {
        string lead = $"{GivingIt} would make the division unfair, however the rest is shared.";
        return appeal.Unfairness is { } witness
            ? $"{lead} The nearest found is unfair to {words.Person(witness.Agent)}: {words.Evidence(witness)}."
            : lead;
    }

    private string Limit() =>
        appeal.Cause is { } cause ? $"{GivingIt} would break a constraint. This is what pinning it gives: {cause.Text}"
        : instance.Constraints.HasConflict(appeal.Agent, appeal.Item)
            ? $"{words.Subject(appeal.Agent)} has a conflict with {Item}, and may not have it."
        : instance.Constraints.MaxItems(appeal.Agent) == 0 ? $"{words.Subject(appeal.Agent)} may hold no item at all."
        : $"There is no place on {Item} for anyone.";

    private string Draw() => appeal.Chance switch
    {
        { Sign: 0 } => $"{words.Subject(appeal.Agent)} had no chance of {Item} in the lottery: for as long as any of it was left, "
            + $"they were given chances of what they value at least as much. {WhoHasIt}",
        { } chance => $"{words.Subject(appeal.Agent)}'s chance of {Item} in the lottery was {Wording.Percent(chance, 1)}, "
            + $"and the draw{WithTheSeed} went the other way. {WhoHasIt}",
        null => $"A lottery settled it. {WhoHasIt}",
    };

    private string Unknown()
    {
        string known = appeal switch
        {
            { Cost: { Sign: > 0 } most, LeastCost: { Sign: > 0 } least } =>
                $"It is known that it would cost from {words.Amount(least)} to {words.Amount(most)} of the {words.Total}.",
            { Cost: { Sign: > 0 } most } =>
                $"It can be done at a cost of {words.Amount(most)} to the {words.Total}. It is not known whether it can be done for less.",
            { Cost: not null } => "It can be done, but it is not known whether it can be done as well by the rule's aims.",
            _ => "It is not known whether any division that the rule accepts does that.",
        };
        return $"The time ran out before it was settled what {char.ToLowerInvariant(GivingIt[0])}{GivingIt[1..]} would take. {known}";
    }

    private string Change(int agent, Audit other)
    {
        (Allocation before, Allocation after) = (appeal.Audit.Allocation, other.Allocation);
        string[] gains = [.. lists.Names(after.Bundle(agent).Except(before.Bundle(agent)))];
        string[] losses = [.. lists.Names(before.Bundle(agent).Except(after.Bundle(agent)))];
        Rational money = (after.Money?[agent] ?? 0) - (before.Money?[agent] ?? 0);
        string?[] parts =
        [
            gains.Length > 0 ? $"get {English.List(gains)}" : null,
            losses.Length == 0 ? null : gains.Length > 0 ? $"in place of {English.List(losses)}" : $"lose {English.List(losses)}",
            money.Sign == 0 ? null
                : $"{(gains.Length + losses.Length > 0 ? "and " : "")}have {words.Amount(money * money.Sign)} "
                    + $"{(money.Sign > 0 ? "more" : "less")} money",
        ];
        return $"{words.Subject(agent)} would {string.Join(' ', parts.OfType<string>())}.";
    }
}
