namespace Evenhand.Fairness;

/// <summary>The one envy loop, for one agent: envy-free, EF1 and EFX differ only in what is set aside.</summary>
internal sealed class EnvyTally
{
    public static readonly FairnessProperty[] Properties = [FairnessProperty.EnvyFree, FairnessProperty.Ef1, FairnessProperty.Efx];

    private readonly Viewpoint viewpoint;
    private readonly int[] failures = new int[Properties.Length];
    private readonly (double Size, int Other)?[] worst = new (double, int)?[Properties.Length];

    public EnvyTally(Viewpoint viewpoint, RivalIndex index)
    {
        this.viewpoint = viewpoint;
        List<int> listed = index.Listed(viewpoint);
        foreach (int other in listed)
        {
            Visit(other, viewpoint.View(other), countsAs: 1);
        }

        // The best off of the others stand for them all as witnesses.
        foreach (int other in index.Unlisted(viewpoint, listed, 1))
        {
            Visit(other, BundleView.Empty, countsAs: 0);
        }

        foreach (FairnessProperty property in Properties)
        {
            failures[(int)property] += worst[(int)property] is null ? 0 : index.UnlistedFailures(viewpoint, listed, property);
        }
    }

    /// <summary>Whom she envies most, decided exactly, and that bundle in her units; null if she envies nobody.</summary>
    public (int Other, long Units)? MostEnvied { get; private set; }

    public bool EnviesSomeoneWithMoney { get; private set; }

    public int Failures(FairnessProperty property) => failures[(int)property];

    /// <summary>Her largest failure of the property, by <see cref="Viewpoint.RelativeEnvy"/>.</summary>
    public (double Size, int Other)? Worst(FairnessProperty property) => worst[(int)property];

    private void Visit(int other, BundleView view, int countsAs)
    {
        if (!viewpoint.Fails(FairnessProperty.EnvyFree, view, other))
        {
            return;
        }

        EnviesSomeoneWithMoney |= viewpoint.Allocation.CanGiveUpMoney(other);
        if (MostEnvied is not { } most || viewpoint.Compare(view.Whole, other, most.Units, most.Other) > 0)
        {
            MostEnvied = (other, view.Whole);
        }

        foreach (FairnessProperty property in Properties)
        {
            EnvyTest test = viewpoint.Test(property, view, other);
            if (viewpoint.Fails(test, other))
            {
                failures[(int)property] += countsAs;
                double size = viewpoint.RelativeEnvy(test, other);
                if (worst[(int)property] is not { } known || size > known.Size)
                {
                    worst[(int)property] = (size, other);
                }
            }
        }
    }
}
