using Evenhand.Formats.Reading.Catalog;

namespace Evenhand.Formats.Reading.Roles;

/// <summary>The roles of the rows and columns that hold one kind of constraint, for each agent or else for each item.</summary>
internal static class ConstraintRoles
{
    public static bool IsConstraint(this LineRole role) => ConstraintCatalog.Find(role) is not null;

    public static bool IsOfAgents(this LineRole role) => ConstraintCatalog.Find(role) is { IsOfAgents: true };
}
