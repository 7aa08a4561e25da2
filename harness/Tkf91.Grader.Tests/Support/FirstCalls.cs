using System.Reflection;
using Tkf91.Grader.Hosting;
using Tkf91.Grader.Seam;
using Tkf91.Runner.Entries;

namespace Tkf91.Grader.Tests;

/// <summary>Calls a solution once for a problem, where its whole series would take too long.</summary>
internal static class FirstCalls
{
    public static Func<Problem, Answer> Of(Sources sources, Assignment assignment)
    {
        var method = Assembly.Load(sources.Compile()).GetType("Solution").GetMethod(assignment.Contract.Method);
        var call = new ManagedCall(assignment.Contract, method).Bind();
        var dialect = new FunctionDialect(assignment.Contract);
        return problem => (Answer)dialect.Read(call(dialect.Arguments(problem)).Results, problem);
    }
}
