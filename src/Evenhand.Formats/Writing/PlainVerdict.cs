using Evenhand.Common;

namespace Evenhand.Formats.Writing;

/// <summary>
/// The result in plain words: how fair it is, what fairness cost, and whether that is proved best. Every form shows these sentences.
/// </summary>
internal sealed class PlainVerdict
{
    public const string OnlyLeastEnvious = "this is only the least envious division found.";

    private const int MostNamedInATitle = 2;

    private readonly Findings findings;
    private readonly Vocabulary words;

    public PlainVerdict(Findings findings)
    {
        this.findings = findings;
        words = findings.Words;
        IsFair = !findings.Failed && findings.Violations.Count == 0 && findings.Audit is { Ef1.Holds: true };
        Grade = findings.Check?.Grade ?? findings.Audit?.Grade;
        Headline = HeadlineOf();
        Title = IsFair && findings.Audit is { } fair ? TitleOf(fair) : Headline;
        bool isUneven = Grade == FairnessGrade.Lopsided && !words.AreBids;
        Warning = findings.Failed ? $"{Title}: {OnlyLeastEnvious}" : !IsFair || isUneven ? $"{Title}." : null;
        Fairness = FairnessOf();
        EarlierClaims? claims = findings.Options.Claims;
        Cost = findings.Audit is { } audit ? claims?.Cost ?? CostSentence.Of(findings, audit.Welfare, IsFair) : null;
        Proof = findings.Division is { Succeeded: true } division ? new ProofSentence(division, words).Text : claims?.Proof;
        Draw = findings.OnTheDraw?.Text ?? claims?.Draw;
    }

    /// <summary>Whether the allocation is EF1, keeps the constraints and is what was asked for.</summary>
    public bool IsFair { get; }

    /// <summary>Null when there is no allocation.</summary>
    public FairnessGrade? Grade { get; }

    public Tone Tone => !IsFair ? Tone.Bad : Grade == FairnessGrade.Lopsided || SomeAreLeftOut ? Tone.Caution : Tone.Good;

    /// <summary>One of a few fixed phrases, for programs. People are shown the <see cref="Title"/>.</summary>
    public string Headline { get; }

    /// <summary>A few words, without a full stop.</summary>
    public string Title { get; }

    public string Fairness { get; }

    /// <summary>Null when there is no allocation.</summary>
    public string? Cost { get; }

    /// <summary>For a part that may be handed on without the rest of the verdict. Null when there is nothing to warn of.</summary>
    public string? Warning { get; }

    /// <summary>Null for a check, and for a rule that failed.</summary>
    public string? Proof { get; }

    /// <summary>What a draw or the order of the list settled; null if nothing is known to have been.</summary>
    public string? Draw { get; }

    private int LeftOut => words.AreBids ? findings.Summary?.AgentsWithNothingAskedFor ?? 0 : 0;

    private bool SomeAreLeftOut => LeftOut > 0 && Grade != FairnessGrade.EnvyFree;

    private bool TitleCountsLeftOut => IsFair && SomeAreLeftOut;

    /// <summary>Setting aside the one item of a share leaves nothing to envy, so every such division passes.</summary>
    private bool Ef1IsEmpty => findings.Summary is { MostItems: <= 1 } && !words.HasMoney
        && (words.IsWork || !findings.Instance.HasNegativeValues);

    private string NothingAskedFor => words.AreRanks ? "none of their choices" : "nothing that they asked for";

    private string HeadlineOf() => findings switch
    {
        { Audit: null, Division.Status: DivisionStatus.Infeasible } => "No division is possible",
        { Audit: null } => "No division was found",
        { Failed: true, Audit.Ef1.Holds: true } => "Not as fair as was asked",
        { Violations.Count: > 0, Audit.Ef1.Holds: true } => "Breaks the constraints",
        { Violations.Count: > 0 } => "Not fair, and breaks the constraints",
        _ => IsFair ? "Fair" : "Not fair",
    };

    private string TitleOf(Audit audit)
    {
        if (Grade == FairnessGrade.EnvyFree)
        {
            return Headline;
        }

        if (SomeAreLeftOut)
        {
            return $"{English.Number(LeftOut)} of {English.People(findings.Instance.Agents.Count)} got {NothingAskedFor}";
        }

        if (Grade == FairnessGrade.Lopsided)
        {
            int[] shortOnes = ShortOnes(audit);
            string who = shortOnes.Length <= MostNamedInATitle
                ? English.List(shortOnes.Select(words.Person))
                : English.People(shortOnes.Length);
            (string gets, string has) = shortOnes.Length == 1 ? ("gets", "has") : ("get", "have");
            return words.AreBids ? $"Everyone got something that they asked for, but {who} {gets} less than their part"
                : words.IsWork ? $"Uneven: {who} {has} much more to do"
                : $"Uneven: {who} {gets} much less";
        }

        return !Ef1IsEmpty ? $"Fair to within one {(words.IsWork ? "chore" : "item")}"
            : words.AreRanks ? "Everyone got one of their choices"
            : words.AreBids ? "Everyone got something that they asked for"
            : $"One {(words.IsWork ? "chore" : "item")} each at most, with some envy";
    }

    /// <summary>All those who make the division lopsided, of whom the audit names the shortest.</summary>
    private static int[] ShortOnes(Audit audit)
    {
        bool IsShort(int agent)
        {
            Rational share = audit.ProportionalShareOf(agent);
            return Findings.WholeShare(audit, agent) < Findings.LeastEvenPart(share)
                && audit.ClosestRivals(agent, 1) is [int rival] && audit.View(agent, rival).Envy.Sign > 0;
        }

        return [.. Enumerable.Range(0, audit.Allocation.Instance.Agents.Count).Where(IsShort)];
    }

    private string FairnessOf()
    {
        if (findings.Audit is not { } audit)
        {
            return findings.Division?.Reason ?? "";
        }

        string?[] sentences =
        [
            findings.Failed ? $"{findings.Division?.Reason} What is shown is only the least envious division found." : null,
            findings.Violations.Count > 0 ? $"The constraints are broken in {English.Count(findings.Violations.Count, "place")}." : null,
            Grade == FairnessGrade.Lopsided && !SomeAreLeftOut && audit.GreatestShortfall is { } shortest ? Shortfall(shortest) : null,
            TitleCountsLeftOut ? $"{(LeftOut == 1 ? "That is" : "They are")} {WhoIsLeftOut(audit)}." : null,
            EnvyOf(audit),
            LeftOut > 0 && !TitleCountsLeftOut ? $"{English.People(LeftOut)} got {NothingAskedFor}: {WhoIsLeftOut(audit)}." : null,
        ];
        return string.Join(' ', sentences.OfType<string>());
    }

    private string Shortfall(Witness shortest)
    {
        (string who, string has, string gap) = (words.Subject(shortest.Agent), words.Worth(shortest.Has), words.Amount(shortest.Shortfall));
        string share = $"a proportional share of {words.Worth(shortest.Needs)}";
        return words.IsWork ? $"{who}'s chores cost them {has}{words.MoneyIncluded}, which is {gap} more than {share}."
            : $"{who} gets {has} by their own values{words.MoneyIncluded}, which is {gap} short of {share}.";
    }

    private string WhoIsLeftOut(Audit audit)
    {
        Instance instance = findings.Instance;
        bool WantsAny(int agent, IEnumerable<int> items) => items.Any(item => instance.Value(agent, item).Sign > 0);
        IEnumerable<int> leftOut = Enumerable.Range(0, instance.Agents.Count)
            .Where(agent => !WantsAny(agent, audit.Allocation.Bundle(agent)) && WantsAny(agent, instance.ValuedItems(agent)));
        return English.List(leftOut.Select(words.Person));
    }

    private string EnvyOf(Audit audit)
    {
        if (audit.Ef1.Witness is { } witness)
        {
            string fault = words.HasMoney ? "There is envy that goes beyond one item, or that money could lessen"
                : $"Envy goes beyond one {(words.IsWork ? "chore" : "item")} (not EF1)";
            string cases = audit.Ef1.Failures == 1 ? "" : $" in {English.Number(audit.Ef1.Failures)} cases. The worst";
            return $"{fault}{cases}: {words.Evidence(witness)}.";
        }

        string allowance = Caveats.OnEnvy(audit.Allocation);
        if (audit.EnvyFree.Holds)
        {
            return $"Nobody prefers another's {(words.IsWork ? "chores" : "share")} to their own{allowance} (envy-free).";
        }

        if (Ef1IsEmpty)
        {
            string item = words.IsWork ? "chore" : "item";
            return $"Some would rather have another's {item}. "
                + $"With at most one {item} each, being fair to within one (EF1) promises nothing.";
        }

        string remedy = words.IsWork ? "chores no longer does once spared one of their own"
            : findings.Instance.HasNegativeValues ? "share no longer does once one item of it, or one chore of their own, is set aside"
            : "share no longer does once one item of it is set aside";
        string money = words.HasMoney && findings.Audit is { IsSettled: true }
            ? " Those who are envied have no more money to give up."
            : "";
        return $"Anyone who prefers another's {remedy}{allowance} (EF1).{money}";
    }
}
