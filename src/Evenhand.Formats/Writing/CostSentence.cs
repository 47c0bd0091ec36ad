using Evenhand.Common;

namespace Evenhand.Formats.Writing;

/// <summary>Says how far the total is from the best with fairness ignored, and blames only what is known to be the cause.</summary>
internal static class CostSentence
{
    public static string Of(Findings findings, Rational welfare, bool isFair)
    {
        Vocabulary words = findings.Words;
        string total = $"{words.Total} is {words.Worth(welfare)}";
        if (findings.MaxWelfare is not { } best)
        {
            return $"The {total}. The {words.Best} possible with fairness ignored is not known.";
        }

        if (welfare > best)
        {
            return $"The {total}, {(words.IsWork ? "below" : "above")} the {words.Worth(best)} that the constraints allow.";
        }

        if (welfare == best)
        {
            string rank = Caveats.HasLimits(findings.Instance)
                ? $"and ignoring fairness would not {(words.IsWork ? "lower" : "raise")} it"
                : $"the {words.Best} possible";
            return $"{(isFair ? "Fairness cost nothing: the" : "The")} {total}, {rank}.";
        }

        string loss = words.Loss(best, welfare);
        List<string> others = OtherDemands(findings);
        string ignored = $"with {English.List(others.Prepend("fairness"))} ignored";
        if (findings.Division is not { } division || Causes(division, others) is not { Count: > 0 } causes)
        {
            return $"The {total}, which is {loss} {(words.IsWork ? "above" : "below")} the {words.Worth(best)} possible {ignored}.";
        }

        string cause = English.List(causes);
        string cost = division.Status == DivisionStatus.Optimal ? loss : $"at most {loss}";
        return $"{char.ToUpperInvariant(cause[0])}{cause[1..]} cost {cost}: the {total}, against {words.Worth(best)} {ignored}.";
    }

    /// <summary>What the highest welfare leaves out of account beside fairness.</summary>
    private static List<string> OtherDemands(Findings findings)
    {
        DivideOptions? options = findings.Division?.Options;
        bool hasFloors = findings.Instance.Constraints.Kinds.HasFlag(ConstraintKinds.MinValues) || options is { BestMinValue: true };
        string?[] demands =
        [
            hasFloors ? "the floor" : null,
            options?.Previous is null ? null : "keeping to the previous division",
            Caveats.HasWishes(findings.Instance) ? "meeting wishes" : null,
            options is { EvenLoads: true } ? "even loads" : null,
        ];
        return [.. demands.OfType<string>()];
    }

    /// <summary>Empty unless the rule looked for the best total under just these demands.</summary>
    private static List<string> Causes(Division division, List<string> others)
    {
        // A stopped search may be short of what comes before the total, and reaching that could cost more.
        bool totalComesLater = division.GreatestEnvyBound is not null || new Priorities(division.Options).Aims.Count > 0
            || Caveats.HasWishes(division.Instance);
        if (division is not { Succeeded: true, Objective: null, UpperBound: not null }
            || (totalComesLater && division.Status != DivisionStatus.Optimal))
        {
            return [];
        }

        string? fairness = division.Rule.GuaranteeFor(division.Instance) switch
        {
            null => null,
            _ when division.GreatestEnvyBound is { Sign: > 0 } => "the least envy",
            FairnessProperty.Ef1 when division.GreatestEnvyBound is null => "fairness",
            FairnessProperty.Ef1 or FairnessProperty.EnvyFree => "freedom from envy",
            { } other => EnumNames.Label(other),
        };
        return fairness is null ? others : [fairness, .. others];
    }
}
