/* When is a quadratic always positive? Handles fit std::unique_ptr, and statuses exceptions.
 *
 * > b^{2} - 4 c < 0
 */
#include <iostream>
#include <memory>
#include <stdexcept>

#include <quelim.h>

/* Every call that makes a value has that result first. */
template <typename T, typename... Parameters, typename... Arguments>
static auto make(void (*release)(T *), qe_status (*call)(T **, Parameters...),
                 Arguments... arguments)
{
    T *result = nullptr;
    if (call(&result, arguments...) != QE_OK)
        throw std::runtime_error(qe_last_error());
    return std::unique_ptr<T, void (*)(T *)>(result, release);
}

int main()
{
    try {
        auto context = make(qe_context_free, qe_context_new, "RR");
        auto problem =
            make(qe_formula_free, qe_formula_parse, context.get(), "forall x: x^2 + b*x + c > 0");
        auto answer = make(qe_formula_free, qe_eliminate, problem.get());
        auto text = make(qe_string_free, qe_formula_print, answer.get(), QE_SYNTAX_LATEX);
        std::cout << text.get() << '\n';
    } catch (const std::runtime_error &error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
