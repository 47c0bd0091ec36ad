namespace Evenhand.Rules;

/// <summary>How a rule is computed, and what it declares about itself.</summary>
internal abstract class Method
{
    protected const ConstraintKinds BasicConstraints = (ConstraintKinds)255;

    /// <summary>What the rule does, in a sentence for a lay reader.</summary>
    public abstract string Summary { get; }

    /// <summary>What it promises and when, in a sentence.</summary>
    public abstract string Guarantee { get; }

    public abstract ConstraintKinds Supports { get; }

    /// <summary>Whether it searches for an optimum.</summary>
    public virtual bool Searches => false;

    /// <summary>Whether it takes people in an order that the user chooses. Any other method meets them in a drawn one.</summary>
    public virtual bool TakesTurns => !Searches;

    /// <summary>Whether an earlier place in that order is the better one.</summary>
    public virtual bool FavoursTheFirst(Instance instance) => false;

    /// <summary>Whether it looks first among the divisions in which nobody envies an agent who could still give up money.</summary>
    public virtual bool SettlesMoneyFirst => false;

    public virtual bool TakesNegatives => false;

    /// <summary>Whether its promise is a theorem about its optimum, which is lost when something else comes first.</summary>
    public virtual bool PromisesOnlyOfItsOptimum => false;

    /// <summary>The property that every successful result on this instance has. The audit holds the method to it.</summary>
    public abstract FairnessProperty? Promise(Instance instance);

    /// <summary>The price that no result on this instance exceeds, if a theorem says so. The audit holds the method to it.</summary>
    public virtual Rational? PriceBound(Instance instance) => null;

    /// <summary>A reason other than <see cref="Supports"/> to refuse the instance, as a clause to follow the rule's id.</summary>
    public virtual string? Objection(Instance instance) => null;

    /// <summary>
    /// What a search maximises, in order, for any allocation of the instance. <paramref name="solved"/> is one of the method's results on
    /// the same values.
    /// </summary>
    public virtual IEnumerable<(AimKind Aim, Rational Score)> Scores(Audit audit, Division solved) =>
        [(AimKind.Welfare, audit.WelfareLessPenalty)];

    /// <summary>Called only on instances that the method supports.</summary>
    public abstract Outcome Run(Job job);
}
