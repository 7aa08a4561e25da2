// Calls an entry that is declared in another way than the contract says. A type not listed here does not compile.
// Whoever includes this defines the contract's GRADER_RESULT, and a type for each parameter in GRADER_TYPES.
#pragma GCC system_header

#include <algorithm>
#include <array>
#include <cstring>
#include <string>
#include <type_traits>
#include <vector>
#if __cplusplus >= 201703L
#include <string_view>
#endif
#if __cplusplus >= 202002L
#include <span>
#endif

namespace grader_adapter {

template <std::size_t Count> struct Numbers {
    const double *first;
};

struct Buffer {
    char *start;
    std::size_t size;
};

template <class Type> using Plain = typename std::decay<Type>::type;

// Holds what the grader gives as the type that the entry declares.
template <class Declared, class Given> struct Input;

template <class Declared> struct Input<Declared, double> {
    static_assert(std::is_floating_point<Declared>::value, "");
    Declared value;
    explicit Input(double given) : value(given) {}
};
template <class Declared> struct Input<Declared, int> {
    static_assert(std::is_integral<Declared>::value && sizeof(Declared) >= sizeof(int), "");
    Declared value;
    explicit Input(int given) : value(given) {}
};

template <class Letter> struct Input<Letter *, const char *> {
    static_assert(sizeof(Letter) == 1, "");
    Letter *value;
    explicit Input(const char *given) : value((Letter *)given) {}
};
template <> struct Input<std::string, const char *> {
    std::string value;
    explicit Input(const char *given) : value(given) {}
};
#if __cplusplus >= 201703L
template <> struct Input<std::string_view, const char *> {
    std::string_view value;
    explicit Input(const char *given) : value(given) {}
};
#endif

// An array of any length, and the room for a result that is no text, stay the pointers that they are.
template <class Item> struct Pointer {
    Item *value;
    explicit Pointer(const Item *given) : value(const_cast<Item *>(given)) {}
};
template <> struct Input<const double *, const double *> : Pointer<double> { using Pointer::Pointer; };
template <> struct Input<double *, const double *> : Pointer<double> { using Pointer::Pointer; };
template <> struct Input<double *, double *> : Pointer<double> { using Pointer::Pointer; };
template <> struct Input<int *, int *> : Pointer<int> { using Pointer::Pointer; };
template <std::size_t Width> struct Input<int (*)[Width], int (*)[Width]> {
    int (*value)[Width];
    explicit Input(int (*given)[Width]) : value(given) {}
};

// A number that is written may be a reference too.
template <class Number> struct Reference {
    Number &value;
    explicit Reference(Number *given) : value(*given) {}
};

template <class Item, std::size_t Count> struct Input<Item *, Numbers<Count>> {
    static_assert(std::is_same<Plain<Item>, double>::value, "");
    double value[Count];
    explicit Input(Numbers<Count> given) { std::copy(given.first, given.first + Count, value); }
};
template <std::size_t Count> struct Input<std::array<double, Count>, Numbers<Count>> {
    std::array<double, Count> value;
    explicit Input(Numbers<Count> given) { std::copy(given.first, given.first + Count, value.begin()); }
};
template <std::size_t Count> struct Input<std::vector<double>, Numbers<Count>> {
    std::vector<double> value;
    explicit Input(Numbers<Count> given) : value(given.first, given.first + Count) {}
};
#if __cplusplus >= 202002L
template <std::size_t Extent, std::size_t Count> struct Input<std::span<const double, Extent>, Numbers<Count>> {
    std::span<const double, Extent> value;
    explicit Input(Numbers<Count> given) : value(given.first, Count) {}
};
#endif

template <class Declared> struct Output;
template <> struct Output<char *> {
    char *value;
    explicit Output(Buffer given) : value(given.start) {}
};
template <> struct Output<std::string &> {
    std::string value;
    Buffer buffer;
    explicit Output(Buffer given) : buffer(given) {}

    // A text that is too long ends up without its NUL, and is reported for that.
    ~Output() { std::memcpy(buffer.start, value.c_str(), std::min(value.size() + 1, buffer.size)); }
};

template <class Declared, class Given> struct Holder { using Type = Input<Plain<Declared>, Given>; };
template <class Declared> struct Holder<Declared, Buffer> { using Type = Output<Declared>; };
template <> struct Holder<double &, double *> { using Type = Reference<double>; };
template <> struct Holder<int &, int *> { using Type = Reference<int>; };

template <class Declared, class Given> using Argument = typename Holder<Declared, Given>::Type;

template <class Result, class Entry, class... Arguments> Result with(Entry entry, Arguments &&...arguments)
{
    return entry(arguments.value...);
}

template <class Result, class... Declared> struct Call {
    template <class Entry, class... Given> static Result to(Entry entry, Given... given)
    {
        return grader_adapter::with<Result>(entry, Argument<Declared, Given>(given)...);
    }
};

template <class Result, class Owner, class Method> struct OnNewObject {
    Method method;
    template <class... Values> Result operator()(Values &...values) { return (Owner().*method)(values...); }
};

template <class Result> GRADER_RESULT number(Result result)
{
    static_assert(std::is_arithmetic<Result>::value, "");
    static_assert(std::is_floating_point<Result>::value == std::is_floating_point<GRADER_RESULT>::value, "");
    return result;
}

// Takes the parts of a struct or tuple that an entry returned: the number, and the texts in their order.
struct Parts {
    Buffer *next;
    GRADER_RESULT result;

    template <class Number> void take(Number part) { result = grader_adapter::number(part); }

    void take(const std::string &part)
    {
        Output<std::string &> output(*next++);
        output.value = part;
    }
};

template <class... Types> struct Texts : std::integral_constant<std::size_t, 0> {};
template <class First, class... Rest>
struct Texts<First, Rest...>
    : std::integral_constant<std::size_t, std::is_same<First, std::string>::value + Texts<Rest...>::value> {};

template <std::size_t Count, class... Types> GRADER_RESULT hand_over(Buffer (&buffers)[Count], const Types &...values)
{
    static_assert(Texts<Types...>::value == Count, "");
    Parts parts = {buffers, 0};
    int in_order[] = {(parts.take(values), 0)...};
    (void)in_order;
    return parts.result;
}

// The parameters are spelled out, since only then can the compiler pick one of several overloads.
template <class Result, GRADER_CLASSES, class... Given>
Result call(Result (*entry)(GRADER_TYPES), Given... given)
{
    return Call<Result, GRADER_TYPES>::to(entry, given...);
}

template <class Result, GRADER_CLASSES, class Owner, class... Given>
Result call(Result (Owner::*entry)(GRADER_TYPES), Given... given)
{
    return Call<Result, GRADER_TYPES>::to(OnNewObject<Result, Owner, decltype(entry)>{entry}, given...);
}

template <class Result, GRADER_CLASSES, class Owner, class... Given>
Result call(Result (Owner::*entry)(GRADER_TYPES) const, Given... given)
{
    return Call<Result, GRADER_TYPES>::to(OnNewObject<Result, Owner, decltype(entry)>{entry}, given...);
}

}
