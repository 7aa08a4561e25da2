using System.Reflection;
using Tkf91.Grader.Seam;
using Tkf91.Reference;

namespace Tkf91.Assignments.Trees;

/// <summary>
/// An assignment whose input starts with <see cref="TreeProblem.Fields"/>. Its starter has a reader for the trees, and
/// <c>solve</c> takes a tree and FASTA files for it.
/// </summary>
internal abstract class TreeAssignment : Assignment
{
    public override IEnumerable<Assembly> Libraries => [.. base.Libraries, typeof(TreeModel).Assembly];
}
