using Evenhand.Formats;
using Evenhand.Formats.Writing;
using Evenhand.Web.Groups.Model;

namespace Evenhand.Web.Groups.Dividing;

/// <summary>
/// Picks from a division what may be told, and to whom. Nothing else of it is kept. For a private group that is the allocation, the
/// payments and how the search ended; and for each person, what follows from those and her own values.
/// </summary>
internal sealed class Disclosure(GroupTerms terms, Findings findings, FairnessProperty? promise)
{
    private static readonly string[] Ordinals = ["first", "second", "third", "fourth", "fifth"];

    private readonly Instance instance = findings.Instance;
    private readonly Audit audit = findings.Audit!;

    // The vocabulary finds out that items are chores from everyone's values, so the words here go by what was asked.
    private string Thing => terms.Ask == Ask.Chores ? "chore" : "item";

    public GroupResult ForEveryone()
    {
        Allocation allocation = audit.Allocation;
        Payments? payments = findings.Payments;
        string? Name(int? agent) => agent is int index ? instance.Agents[index] : null;
        var result = new GroupResult
        {
            Allocation = ByName(instance.Agents, agent => allocation.Bundle(agent).Order().Select(item => instance.Items[item]).ToArray()),
            Unallocated = ByName(instance.Items, item => instance.Constraints.Copies(item) - allocation.Holders(item).Count),
            Money = payments is null ? null : ByName(instance.Agents, agent => payments.Settlement.Money[agent].ToString()),
            Payments = payments?.Settlement.Transfers.Select(transfer => new GroupResult.Payment(
                Name(transfer.Payer), Name(transfer.Payee), transfer.Amount.ToString(), payments.Sentence(transfer))).ToArray(),
            Status = findings.Division!.Status,
            Seed = findings.Seed,
            Verdict = terms.Open ? WholeVerdict() : Promise(),
            Changes = findings.Changes?.Entries
                .Select(entry => new GroupResult.Change(entry.Agent, entry.Item, entry.Kind == ChangeKind.Added)).ToArray(),
        };
        return result with { Files = GroupFiles.FormatsFor(result) };
    }

    public GroupResult.Summary For(int agent)
    {
        (string title, bool caution) = StandingOf(agent);
        string Amount(Rational value) => findings.Words.AreAmountsOfMoney ? findings.Words.Amount(value) : Wording.Value(value);
        string scale = terms.Normalize ? " Your figures were scaled to add up to 100." : "";
        return new(title, audit.Explain(agent, Amount) + scale, caution);
    }

    private static OrderedDictionary<string, T> ByName<T>(IReadOnlyList<string> names, Func<int, T> of) =>
        new(names.Select((name, index) => KeyValuePair.Create(name, of(index))));

    private GroupResult.Summary WholeVerdict()
    {
        PlainVerdict verdict = findings.Verdict;
        string? choices = ChoiceCounts.Of(audit, findings.Options.Facts)?.Sentence(someHoldSeveral: findings.Summary!.MostItems > 1);
        string?[] sentences = [verdict.Fairness, choices, verdict.Proof, verdict.Draw];
        return new(verdict.Title, string.Join(' ', sentences.OfType<string>()), verdict.Tone != Tone.Good);
    }

    /// <summary>A grade would tell who envies, or that nobody does. So this says only what the rule ensures for any answers.</summary>
    private GroupResult.Summary Promise()
    {
        bool anyoneCanPay = findings.Words.HasMoney
            && Enumerable.Range(0, instance.Agents.Count).All(agent => instance.Constraints.MaxPayment(agent) is null);
        string allowing = instance.Constraints.Kinds.HasFlag(ConstraintKinds.Entitlements) ? ", allowing for entitlements" : "";
        string fairness = promise switch
        {
            { } property when !audit.Verdicts[(int)property].Holds => throw new InvalidOperationException("A rule broke its promise."),
            FairnessProperty.EnvyFree or FairnessProperty.Ef1 or FairnessProperty.Efx when anyoneCanPay =>
                $"By their own values, nobody prefers another's share once the money is counted{allowing}.",
            FairnessProperty.EnvyFree => $"By their own values, nobody prefers another's share{allowing}.",
            FairnessProperty.Ef1 or FairnessProperty.Efx when findings.Summary!.MostItems <= 1 && !findings.Words.HasMoney =>
                $"With at most one {Thing} each, some may prefer another's. Only each person is told how their own stands.",
            FairnessProperty.Ef1 or FairnessProperty.Efx => $"By their own values, nobody prefers another's share by more than one {Thing}"
                + $"{allowing}. One {Thing} can be a lot: only each person is told how their own share stands.",
            _ => "This rule makes no promise about envy. Only each person is told how their own share stands.",
        };
        string search = findings.Division!.Status switch
        {
            DivisionStatus.Optimal => " It is proved to be the best by the group's rule.",
            DivisionStatus.Feasible => " It is the best by the group's rule that was found in the time allowed.",
            _ => "",
        };

        // That two people had equal claims would tell about their values. The order of turns does not.
        string turns = findings.Division.Rule.Searches ? "" : $" {findings.Verdict.Draw}".TrimEnd();
        return new("Divided in private", fairness + search + turns, Caution: false);
    }

    private (string Title, bool Caution) StandingOf(int agent)
    {
        IReadOnlyList<int> bundle = audit.Allocation.Bundle(agent);
        PairView? rival = audit.ClosestRivals(agent, 1) is [int other] ? audit.View(agent, other) : null;
        if (rival is { IsFair: false })
        {
            return ($"Another share is ahead of yours by more than one {Thing}", true);
        }

        if (terms.Ask == Ask.Ranks && instance.ValuedItems(agent).Count > 0)
        {
            return bundle.Min(item => findings.Options.Facts!.RankOf(agent, item)) is not int rank ? ("You got none of your choices", true)
                : (rank <= Ordinals.Length ? $"You got your {Ordinals[rank - 1]} choice" : $"You got your choice number {rank}", false);
        }

        return rival is not { Envy.Sign: > 0 } ? ("By your own answers, no share is better than yours", false)
            : Findings.WholeShare(audit, agent) < Findings.LeastEvenPart(audit.ProportionalShareOf(agent))
                ? ($"Uneven: you {(terms.Ask == Ask.Chores ? "do much more" : "get much less")} than your part", true)
            : ($"Fair to you to within one {Thing}", false);
    }
}
