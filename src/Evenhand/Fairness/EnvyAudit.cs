using Evenhand.Instances;

namespace Evenhand.Fairness;

/// <summary>Judges envy-freeness, EF1 and EFX, and finds the greatest envy.</summary>
internal sealed class EnvyAudit
{
    private readonly Allocation allocation;
    private readonly Viewpoint[] viewpoints;
    private readonly EnvyTally[] tallies;

    public EnvyAudit(Allocation allocation, Viewpoint[] viewpoints, RivalIndex index)
    {
        this.allocation = allocation;
        this.viewpoints = viewpoints;
        tallies = Array.ConvertAll(viewpoints, viewpoint => new EnvyTally(viewpoint, index));
        foreach (Viewpoint viewpoint in viewpoints)
        {
            int agent = viewpoint.Agent;
            if (tallies[agent].MostEnvied is (int other, long units) && allocation.Instance.MagnitudeUnits(agent) > 0)
            {
                Rational envy = viewpoint.Envy(new(units, viewpoint.Own), other) / allocation.Instance.AbsoluteTotal(agent);
                if (envy > Greatest)
                {
                    Greatest = envy;
                    GreatestPair = WitnessOf(FairnessProperty.EnvyFree, agent, other);
                }
            }
        }
    }

    public Rational Greatest { get; }

    public Witness? GreatestPair { get; }

    public EnvyTally TallyOf(int agent) => tallies[agent];

    public Verdict Judge(FairnessProperty property)
    {
        long failures = 0;
        (double Size, int Agent, int Other)? worst = null;
        for (int agent = 0; agent < tallies.Length; agent++)
        {
            failures += tallies[agent].Failures(property);
            if (tallies[agent].Worst(property) is (double size, int other) && (worst is null || size > worst.Value.Size))
            {
                worst = (size, agent, other);
            }
        }

        return new(property, failures, worst is { } pair ? WitnessOf(property, pair.Agent, pair.Other) : null);
    }

    private Witness WitnessOf(FairnessProperty property, int agent, int other)
    {
        Instance instance = allocation.Instance;
        Viewpoint viewpoint = viewpoints[agent];
        EnvyTest test = viewpoint.Test(property, viewpoint.View(other), other);
        Rational has = viewpoint.Worth(test.Own, agent);
        Rational needs = viewpoint.Worth(test.Theirs, other);
        (string envier, string envied) = (Names.Agent(instance, agent), Names.Agent(instance, other));
        string despite = test.TheirItem >= 0 ? $", even without {Names.Item(instance, test.TheirItem)}"
            : test.OwnItem >= 0 ? $", even if spared {Names.Item(instance, test.OwnItem)}"
            : "";
        string figures = $"{has.ToDisplayString()} against {needs.ToDisplayString()}"
            + (allocation.Money is null ? "" : ", money included")
            + (instance.Constraints.HeadStart(agent) == 0 && instance.Constraints.HeadStart(other) == 0 ? "" : ", head starts included")
            + (viewpoint.EntitlementRatio(other) == 1 ? "" : ", allowing for entitlements");
        string text = $"{envier} envies {envied} by {(needs - has).ToDisplayString()}{despite} ({figures})";
        return new(agent, other, test.TheirItem < 0 ? null : test.TheirItem, has, needs, text)
        {
            OwnItem = test.OwnItem < 0 ? null : test.OwnItem,
        };
    }
}
